import type { Fraction } from '../exact/ratio.js';
import { type Notation, notationOf, plainText } from '../locale.js';
import { MAX_LENGTH } from '../lookup/expression.js';
import { fitting, readingsNear } from '../lookup/readings.js';
import type { Index, Reading } from '../lookup/registry.js';
import { show, UnitError } from '../unit-error.js';
import { invalid, readNumeral, startsNumeral } from './numeral.js';

/** One number of a quantity and the text of its unit. */
export interface Part {
  readonly amount: Fraction;
  readonly unit: string;
}

/** The most digits inside one unit that are tried as the start of the next part, which keeps the time linear. */
const MAX_CUTS = 8;

interface Scan {
  readonly index: Index;
  readonly text: string;
  readonly notation: Notation;
  /** What the quantity will be converted to, if that is known. */
  readonly context: readonly Reading[];
}

/** Cuts a quantity into its parts. The sign covers the whole, so every amount has it. */
export function readParts(
  index: Index,
  input: unknown,
  locale: string | undefined,
  context: readonly Reading[],
): Part[] {
  if (typeof input !== 'string') throw new UnitError('invalid-quantity', `Expected text, not ${show(input)}`);
  if (input.length > MAX_LENGTH) throw invalid(input, `it is longer than ${MAX_LENGTH} characters`);
  const notation = notationOf(locale);
  const text = plainText(input, notation);
  const scan: Scan = { index, text, notation, context };
  const sign = text[0] === '-' ? -1n : 1n;
  const parts: Part[] = [];
  let at = /^[+-] ?/.exec(text)?.[0].length ?? 0;
  do {
    const numeral = readNumeral(text, at, notation);
    if (!numeral) throw invalid(text, text ? 'it does not start with a number' : 'it is empty');
    const start = numeral.end + (text[numeral.end] === ' ' ? 1 : 0);
    const written = show(text.slice(at, numeral.end));
    if (start === text.length) throw invalid(text, `the number ${written} has no unit`);
    at = unitEnd(scan, start, !parts.length);
    const unit = unitText(scan, start, at);
    const unitless = !unit || (startsNumeral(text, start, notation) && !unit.startsWith('1/'));
    if (unitless && !isDeclared(scan, unit))
      throw invalid(text, `the number ${written} has no unit before the next number`);
    if (at < text.length && /[+-]$/.test(unit))
      throw invalid(text, 'only the first number may have a sign, and it covers the whole');
    parts.push({ amount: [sign * numeral.value[0], numeral.value[1]], unit });
  } while (at < text.length);
  return parts;
}

/**
 * Where the next part starts, or the end of the text. Digits can belong to a unit (`m2`, `mmH2O`, `L/100 km`)
 * or start a part (`5m30s`), so the longest declared spelling is tried first, then the earliest cut that works.
 */
function unitEnd(scan: Scan, start: number, isFirst: boolean): number {
  const { text, index, notation } = scan;
  const cuts: number[] = [];
  let free: number | undefined;
  for (let at = start + 1; at < text.length && (cuts.length < MAX_CUTS || isFirst); at++) {
    if (!startsNumeral(text, at, notation) || /\d/.test(text.charAt(at - 1))) continue;
    // After an operator, a number is a factor or a power.
    if (/(?:[/*·⋅(^]|\bper) ?[+-]?$/.test(text.slice(Math.max(start, at - 6), at))) continue;
    if (cuts.length < MAX_CUTS) cuts.push(at);
    if (/(?:^| )[+-]$| $/.test(text.slice(Math.max(start, at - 2), at))) free ??= at;
    if (free !== undefined && at > start + index.longest) break;
  }
  const ends = [...cuts, text.length].filter((end) => end - start <= index.longest + ', and '.length).reverse();
  const declared = ends.find((end) => isDeclared(scan, unitText(scan, start, end)));
  // `5 m2` is one unit, though `m` is declared too.
  const whole = free === undefined && (isFirst || text.length - start <= index.longest) && declared !== text.length;
  if (whole && readingsFor(scan, unitText(scan, start, text.length)).length) return text.length;
  const early = cuts.filter((cut) => cut <= (free ?? text.length));
  return (
    declared ??
    early.find((cut) => readingsFor(scan, unitText(scan, start, cut)).length) ??
    free ??
    knownCut(scan, start, early)
  );
}

/** Nothing fits, and an error follows. Cut where that error will name a whole unit. */
function knownCut(scan: Scan, start: number, cuts: readonly number[]): number {
  const known = (end: number): boolean => readingsNear(scan.index, unitText(scan, start, end), []).length > 0;
  return [scan.text.length, ...cuts].find(known) ?? scan.text.length;
}

/** Without what people put between parts or after an abbreviation: `5 ft, 3 in`, `1 h and 5 min`, `5'-3"`, `5 ft. 3 in.` */
function unitText(scan: Scan, start: number, end: number): string {
  const written = scan.text.slice(start, end);
  const unit = (end < scan.text.length ? written.replace(/(?:,? and|,) $|(['’′])-$/, '$1') : written).trimEnd();
  const abbreviated = unit.endsWith('.') && (end === scan.text.length || unit !== written);
  return abbreviated && !isDeclared(scan, unit) ? unit.slice(0, -1) : unit;
}

function readingsFor({ index, context }: Scan, unit: string): readonly Reading[] {
  const readings = readingsNear(index, unit, context);
  return context.length ? fitting(readings, context) : readings;
}

function isDeclared(scan: Scan, unit: string): boolean {
  return readingsFor(scan, unit).some((reading) => reading.unit);
}
