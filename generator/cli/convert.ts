import { choose } from '../runtime/format/best.js';
import { formatIn } from '../runtime/format/format.js';
import { type FormatOptions, settingsOf } from '../runtime/format/options/settings.js';
import type { Style } from '../runtime/format/options/style-names.js';
import { preferredIn } from '../runtime/format/preferred.js';
import { splitInto } from '../runtime/format/split.js';
import { matchList } from '../runtime/format/units/target.js';
import { languageOf } from '../runtime/language/language.js';
import { knownReadings } from '../runtime/lookup/matching/readings.js';
import { listsFor } from '../runtime/lookup/preferences/usages.js';
import type { Index, Reading } from '../runtime/lookup/registry/registry.js';
import { tagOf } from '../runtime/pack.js';
import { readValue } from '../runtime/parse/full-reader.js';
import { type ParseOptions, type Request, requestFor, requestWithin } from '../runtime/parse/request/request.js';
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
    const request = requestForUsage(index, reading);
    return (text) => {
      const [value, { unit }] = read(request, text);
      const parts = preferredIn(index, value, unit, { usage, locale, system }).map((part) =>
        amount(part.value, part, ''),
      );
      return {
        ...(parts.length > 1 || !parts[0] ? { parts } : parts[0]),
        text: formatIn(index, value, unit, { ...options, usage }),
      };
    };
  }
  if (target === 'best') {
    const request = requestWithin(index, reading);
    return (text) => {
      const [value, { unit }] = read(request, text);
      const choice = choose(index, value, unit, { ...options, usage });
      return {
        ...amount(choice.value, choice.reading, target),
        text: formatIn(index, value, unit, { ...options, usage, to: 'best' }),
      };
    };
  }
  const units = target.split(',').map((unit) => unit.trim());
  for (const unit of units) knownReadings(index, unit);
  const last = units.at(-1) as string;
  const to: unknown = units.length > 1 ? (matchList(index, last, units)[0].unit ?? last) : last;
  const request = requestFor(index, to, reading);
  return (text) => {
    const [value, meant] = read(request, text);
    const unit = meant.unit ?? last;
    if (units.length === 1)
      return {
        ...amount(value, meant, last),
        text: formatIn(index, value, unit, { ...options, to: style === 'clock' ? unit : undefined }),
      };
    const { amounts, readings, negative } = splitInto(index, value, unit, units, (rest) => rest);
    const parts = amounts.map((size, position) =>
      amount(negative ? -size : size, readings[position] as Reading, units[position] as string),
    );
    return { parts, text: formatIn(index, value, unit, { ...options, to: units }) };
  };
}

/** A usage says which dimensions the quantity can have: for cooking, `2 T` is no teslas. */
function requestForUsage(index: Index, options: ParseOptions): Request {
  const { usage = 'default' } = options;
  const owners = [...index.dimensions.values()].filter((each) => usage !== 'default' && listsFor(each, usage));
  return requestWithin(index, { ...options, dimension: owners.length ? owners.map(({ name }) => name) : undefined });
}

/** Text that reads with the tag keeps that meaning, so that a script's `5 s` is no five hours in Turkish. */
function read(request: Request, text: string): ReturnType<typeof readValue> {
  const { index, language } = request;
  if (!language?.pack) return readValue(request, text);
  const found = attempt(() => readValue({ ...request, language: languageOf(index, language.tag) }, text));
  return found instanceof UnitError ? readValue(request, text) : found;
}
