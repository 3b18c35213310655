// The stages in order: plain text, measures, pieces, shape, units, sum. docs/reading.md states the grammar.
import { toNumber } from '../exact/ratio.js';
import { convertReading } from '../lookup/disambiguate.js';
import type { Reading } from '../lookup/registry.js';
import type { Request } from './options.js';
import type { Amount } from './part.js';
import { scanOf } from './scan.js';
import { readMeasures } from './second-measure.js';
import { invalid, type Source, sourceOf } from './source.js';

/** The value, rounded once, and what the unit of the result turned out to mean. */
export function readValue(request: Request, text: unknown): [value: number, unit: Reading] {
  const source = sourceOf(text, request.notation);
  const [amount, high] = readMeasures(scanOf(request, source));
  if (high) {
    const cause = 'it is a range, since only the first number may have a sign. Read it with parseRange';
    throw invalid(source, { start: amount.start, end: high.end }, cause);
  }
  return [rounded(source, amount), amount.target];
}

export function readEnds(request: Request, text: unknown): [low: number, high: number] {
  const source = sourceOf(text, request.notation);
  const [first, last = first] = readMeasures(scanOf(request, source));
  // A reciprocal unit turns the ends round.
  const ends = [rounded(source, first), rounded(source, last)];
  return [Math.min(...ends), Math.max(...ends)];
}

function rounded(source: Source, amount: Amount): number {
  const exact = convertReading(amount.value, amount.unit, amount.target);
  const value = toNumber(exact);
  if (exact[1] && !Number.isFinite(value)) throw invalid(source, amount, 'it is too large for a number');
  if (Number.isNaN(value)) throw invalid(source, amount, `it has no value in ${amount.target.unit?.plural}`);
  return value;
}
