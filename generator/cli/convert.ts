import { choose, matchList } from '../runtime/format/best.js';
import { type FormatOptions, formatIn } from '../runtime/format/format.js';
import { cut } from '../runtime/format/split.js';
import { knownReadings } from '../runtime/lookup/readings.js';
import type { Index, Reading } from '../runtime/lookup/registry.js';
import { requestFor, requestWithin } from '../runtime/parse/options.js';
import { readValue } from '../runtime/parse/read.js';
import { toJson } from './output.js';
import { loadUnits, type UnitFlags } from './registry.js';
import { BAD_INPUT, DONE } from './status.js';
import { answerLines } from './stream.js';

interface Flags extends UnitFlags {
  readonly json?: boolean;
  readonly codes?: string;
  readonly locale?: string;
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

export async function convertCommand(quantity: string, target: string, flags: Flags): Promise<number> {
  const units = await loadUnits(flags);
  if (!units) return BAD_INPUT;
  const convert =
    flags.codes === undefined
      ? converterTo(units.index, target, flags)
      : await (await import('./convert-codes.js')).codeConverter(units, flags.codes, target, flags);
  const line = (text: string): string => (flags.json ? toJson(convert(text)) : convert(text).text);
  if (quantity === '-') return answerLines(line);
  console.log(line(quantity));
  return DONE;
}

/** Checks the target and the options at once, so that a stream does not report them on every line. */
function converterTo(index: Index, target: string, flags: Flags): (text: string) => Result {
  const { locale, system, digits, defaultUnit, among, via } = flags;
  const reading = { locale, system, defaultUnit, among, via };
  const options: FormatOptions<string, unknown> = { locale, system, maximumSignificantDigits: digits };
  const amount = (value: number, { unit }: Pick<Reading, 'unit'>, written: string): Amount => ({
    value,
    unit: unit?.id ?? written,
    symbol: unit?.symbol ?? written,
  });
  if (target === 'best') {
    const request = requestWithin(index, reading);
    return (text) => {
      const [value, { unit }] = readValue(request, text);
      const choice = choose(index, value, unit, options);
      return {
        ...amount(choice.value, choice.reading, target),
        text: formatIn(index, value, unit, { ...options, to: 'best' }),
      };
    };
  }
  const units = target.split(',').map((unit) => unit.trim());
  for (const unit of units) knownReadings(index, unit);
  const last = units.at(-1) as string;
  const to: unknown = units.length > 1 ? (matchList(index, last, units)[0].unit ?? last) : last;
  const request = requestFor(index, to, reading);
  return (text) => {
    const [value, meant] = readValue(request, text);
    const unit = meant.unit ?? last;
    if (units.length === 1) return { ...amount(value, meant, last), text: formatIn(index, value, unit, options) };
    const { amounts, readings, negative } = cut(index, value, unit, units, (rest) => rest);
    const parts = amounts.map((size, position) =>
      amount(negative ? -size : size, readings[position] as Reading, units[position] as string),
    );
    return { parts, text: formatIn(index, value, unit, { ...options, to: units }) };
  };
}
