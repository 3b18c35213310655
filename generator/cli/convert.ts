import { bestAmong, prepareBest } from '../runtime/format/best.js';
import { formatIn } from '../runtime/format/format.js';
import type { FormatOptions } from '../runtime/format/options/format-options.js';
import { settingsOf } from '../runtime/format/options/settings.js';
import type { Style } from '../runtime/format/options/style-names.js';
import { preferredIn } from '../runtime/format/preferred.js';
import { prepareSplit } from '../runtime/format/split.js';
import { splitWith } from '../runtime/format/units/split-plan.js';
import { matchList } from '../runtime/format/units/target.js';
import { knownReadings } from '../runtime/lookup/matching/readings.js';
import { listsFor } from '../runtime/lookup/preferences/usages.js';
import type { Index, Reading } from '../runtime/lookup/registry/registry.js';
import { isPack, tagOf } from '../runtime/pack.js';
import type { Parsed } from '../runtime/parse/full-reader.js';
import { prepareQuantityReader, prepareReader, readText } from '../runtime/parse/prepare-reader.js';
import type { Reader } from '../runtime/parse/quick/quick-reader.js';
import type { ParseOptions, QuantityOptions } from '../runtime/parse/request/request.js';
import { attempt } from '../runtime/parse/text/source.js';
import { UnitError } from '../runtime/unit-error.js';
import { toJson } from './output.js';
import { loadUnits, type UnitFlags, type Units } from './registry.js';
import { BAD_INPUT, DONE } from './status.js';
import { answerLines } from './stream.js';

interface Flags extends UnitFlags {
  readonly json?: boolean;
  readonly codes?: string;
  readonly usage?: string;
  readonly style?: Style;
  readonly fractions?: readonly number[];
  readonly system?: string;
  readonly digits?: number;
  readonly defaultUnit?: string;
  readonly among?: readonly string[];
  readonly via?: readonly string[];
}

/** One number and its unit, as --json shows it. */
interface Amount {
  readonly value: number;
  readonly unit: string;
  readonly symbol: string;
}

type Result = { readonly text: string } & (Amount | { readonly parts: readonly Amount[] });

export async function convertCommand(quantity: string, target: string | undefined, flags: Flags): Promise<number> {
  const units = await loadUnits(flags);
  if (!units) return BAD_INPUT;
  const convert =
    flags.codes === undefined || target === undefined
      ? converterTo(units, target, flags)
      : await (await import('./convert-codes.js')).codeConverter(units, flags.codes, target, flags);
  const line = (text: string): string => (flags.json ? toJson(convert(text)) : convert(text).text);
  if (quantity === '-') return answerLines(line);
  console.log(line(quantity));
  return DONE;
}

/** Checks the target and the options at once, so that a stream does not report them on every line. */
function converterTo({ index, locale }: Units, target: string | undefined, flags: Flags): (text: string) => Result {
  const { usage, style, fractions, system, digits, defaultUnit, among, via } = flags;
  const reading = { locale, system, defaultUnit, among, via, usage };
  const options: FormatOptions<string, unknown> = {
    // Symbols are read as English, and so are not respelt for the pack's sake.
    locale: locale === undefined || (style && style !== 'symbol') ? locale : tagOf(locale),
    system,
    style,
    fractions,
    maximumSignificantDigits: digits,
  };
  settingsOf(index, options);
  const amount = (value: number, { unit }: Pick<Reading, 'unit'>, written: string): Amount => ({
    value,
    unit: unit?.id ?? written,
    symbol: unit?.symbol ?? written,
  });
  if (target === undefined) {
    const read = readerOf(reading, (given) => prepareQuantityReader(index, withinUsage(index, given)));
    return (text) => {
      const { value, target: stated } = read(text);
      const parts = preferredIn(index, value, stated.unit, { usage, locale, system }).map((part) =>
        amount(part.value, part, ''),
      );
      return {
        ...(parts.length > 1 || !parts[0] ? { parts } : parts[0]),
        text: formatIn(index, value, stated.unit, { ...options, usage }),
      };
    };
  }
  if (target === 'best') {
    const read = readerOf(reading, (given) => prepareQuantityReader(index, given));
    return (text) => {
      const { value, target: stated } = read(text);
      const choice = bestAmong(prepareBest(index, stated.unit, { ...options, usage }), value);
      return {
        ...amount(choice.value, choice, target),
        text: formatIn(index, value, stated.unit, { ...options, usage, to: 'best' }),
      };
    };
  }
  const units = target.split(',').map((unit) => unit.trim());
  for (const unit of units) knownReadings(index, unit);
  const last = units.at(-1) as string;
  const to: unknown = units.length > 1 ? (matchList(index, last, units)[0].unit ?? last) : last;
  const read = readerOf(reading, (given) => prepareReader(index, to, given));
  return (text) => {
    const { value, target: meant } = read(text);
    const unit = meant.unit ?? last;
    if (units.length === 1)
      return {
        ...amount(value, meant, last),
        text: formatIn(index, value, unit, { ...options, to: style === 'clock' ? unit : undefined }),
      };
    const plan = prepareSplit(index, unit, units);
    const { amounts, negative } = splitWith(plan, value, (rest) => rest);
    const parts = plan.targets.map(({ reading }, position) => {
      const size = amounts[position] as number;
      return amount(negative ? -size : size, reading, units[position] as string);
    });
    return { parts, text: formatIn(index, value, unit, { ...options, to: units }) };
  };
}

/** A usage says which dimensions the quantity can have: for cooking, `2 T` is no teslas. */
function withinUsage(index: Index, options: ParseOptions): QuantityOptions {
  const { usage = 'default' } = options;
  const owners = [...index.dimensions.values()].filter((each) => usage !== 'default' && listsFor(each, usage));
  return { ...options, dimension: owners.length ? owners.map(({ name }) => name) : undefined };
}

/** Text that reads with the tag keeps that meaning, so that a script's `5 s` is no five hours in Turkish. */
function readerOf(options: ParseOptions, prepare: (options: ParseOptions) => Reader): (text: string) => Parsed {
  const reader = prepare(options);
  if (!isPack(options.locale)) return (text) => readText(reader, text);
  const withTag = prepare({ ...options, locale: options.locale.tag });
  return (text) => {
    const found = attempt(() => readText(withTag, text));
    return found instanceof UnitError ? readText(reader, text) : found;
  };
}
