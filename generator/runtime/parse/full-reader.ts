// The stages in order: plain text, measures, pieces, shape, units, sum. docs/reading.md states the grammar.

import { toNumber } from '../exact/ratio.js';
import { convertFraction } from '../exact/rescale.js';
import { MAX_LENGTH } from '../lookup/expressions/grammar.js';
import { scales } from '../lookup/matching/disambiguate.js';
import type { Reading } from '../lookup/registry/registry.js';
import { linkScales } from '../lookup/via/across-dimensions.js';
import type { Amount } from './amounts/part.js';
import { inLanguage } from './request/in-language.js';
import type { Request } from './request/request.js';
import { scanOf } from './request/scan.js';
import { sourceFor } from './request/word-order.js';
import { readMeasures } from './shapes/second-measure.js';
import type { Statement } from './shapes/statement.js';
import { blaming, type Source, unreadable } from './text/source.js';

/** The value, rounded once, and what the unit of the result turned out to mean. */
export function readValue(request: Request, text: unknown): [value: number, unit: Reading] {
  const [source, [amount, high]] = statementIn(request, text);
  if (high) {
    const cause = 'it is a range, since only the first number may have a sign. Read it with parseRange';
    throw unreadable(source, { start: amount.start, end: high.end }, cause);
  }
  return rounded(request, source, amount);
}

export function readEnds(request: Request, text: unknown): [low: number, high: number] {
  const [source, [first, last = first]] = statementIn(request, text);
  // A reciprocal unit turns the ends round.
  const ends = [first, last].map((amount) => rounded(request, source, amount)[0]);
  return [Math.min(...ends), Math.max(...ends)];
}

function statementIn(given: Request, text: unknown): [Source, Statement] {
  return inLanguage(given, typeof text === 'string' ? text.slice(0, MAX_LENGTH) : '', (request) => {
    const source = sourceFor(request, text);
    return [source, readMeasures(scanOf(request, source))];
  });
}

function rounded({ across }: Request, source: Source, amount: Amount): [value: number, unit: Reading] {
  const from = { input: amount.unit.unit ?? source.text, readings: [amount.unit] };
  const { scales: pair, target } = across
    ? blaming(source, amount, () => linkScales(from, across.goal, across.links))
    : { scales: scales(amount.unit, amount.target), target: amount.target };
  const exact = convertFraction(amount.value, ...pair);
  const value = toNumber(exact);
  if (exact[1] && !Number.isFinite(value)) throw unreadable(source, amount, 'it is too large for a number');
  if (Number.isNaN(value)) throw unreadable(source, amount, `it has no value in ${target.unit?.plural}`);
  return [value, target];
}
