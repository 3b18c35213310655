import { type Measure, sameRatio, scaleRatio } from '../../exact/measure.js';
import { compare, expand, fromNumber, ONE, toNumber } from '../../exact/ratio.js';
import { convertFraction } from '../../exact/rescale.js';
import type { Fraction, Scale } from '../../unit.js';
import { UnitError } from '../../unit-error.js';
import { measureOf } from '../expressions/compose.js';
import { fits, isDeclared } from '../registry/compatible.js';
import { linkHint } from '../registry/exponents.js';
import { type Declared, type Dimension, declared, type Index, type Reading } from '../registry/registry.js';
import { knownReadings, readingsOf } from './readings.js';
import { label } from './unknown-unit.js';

/** A unit argument with everything it can mean. */
export interface Candidates {
  readonly input: unknown;
  readonly readings: readonly Reading[];
}

/** One meaning for each source and one for their common target. */
export interface Match {
  readonly sources: readonly Reading[];
  readonly target: Reading;
  readonly rank: number;
}

/**
 * Settles what unit arguments mean: first by what fits together, then by rank. What is left must agree.
 * A caller that takes `via` passes the index, so that an error can name the link that is missing.
 */
export function match(sources: readonly Candidates[], target: Candidates, index?: Index): Match {
  const options: (Match & { readonly choices: readonly (readonly Reading[])[] })[] = [];
  for (const to of target.readings) {
    const choices = sources.map(({ readings }) => bestRanked(readings.filter((from) => fits(from, to))));
    if (choices.some((choice) => !choice.length)) continue;
    const first = choices.map((choice) => choice[0] as Reading);
    options.push({ sources: first, target: to, choices, rank: first.reduce((sum, { rank }) => sum + rank, to.rank) });
  }
  const finalists = bestRanked(options);
  const winner: Match | undefined = finalists[0];
  if (!winner) throw incompatible(sources, target, index);
  sources.forEach((source, position) => {
    const pairs = finalists.flatMap((option) =>
      (option.choices[position] ?? []).map((from): [Reading, Reading] => [from, option.target]),
    );
    if (pairs.slice(1).some((pair) => !convertAlike(pair, pairs[0] as [Reading, Reading]))) {
      const meanings: Reading[] = [...new Set(pairs.map(([from]) => from))];
      throw meanings.length > 1
        ? ambiguous(source.input, meanings)
        : ambiguous(
            target.input,
            pairs.map(([, to]) => to),
          );
    }
  });
  return winner;
}

/** The readings of a `from` and a `to` argument. */
export function matchPair(index: Index, from: unknown, to: unknown): [Reading, Reading] {
  const source: Candidates = { input: from, readings: knownReadings(index, from, readingsOf(index, to)) };
  const found = match([source], { input: to, readings: knownReadings(index, to, source.readings) }, index);
  return [found.sources[0] as Reading, found.target];
}

export function bestRanked<T extends { readonly rank: number }>(items: readonly T[]): T[] {
  const lowest = items.reduce((rank, item) => Math.min(rank, item.rank), Infinity);
  return items.filter(({ rank }) => rank === lowest);
}

/** Two readings that fit, as scales over one standard. */
export function scales(from: Reading, to: Reading): [Scale, Scale] {
  const standard = (from.dimension ?? to.dimension)?.measure.size ?? ONE;
  const scaleOf = ({ size }: Measure): Scale => {
    const exactFactor = scaleRatio(standard, size, -1);
    return { factor: toNumber(expand(exactFactor)), exactFactor };
  };
  return [from.unit ? from.unit : scaleOf(from.measure), to.unit ? to.unit : scaleOf(to.measure)];
}

export function convertReading(value: Fraction, from: Reading, to: Reading): Fraction {
  return convertFraction(value, ...scales(from, to));
}

function convertAlike(a: [Reading, Reading], b: [Reading, Reading]): boolean {
  return [2, 3, 5]
    .map(fromNumber)
    .every((value) => compare(convertReading(value, ...a), convertReading(value, ...b)) === 0);
}

export function ambiguous(
  input: unknown,
  readings: readonly Reading[],
  remedy: string = 'Use a full name or a class, or give the dimension',
): UnitError {
  const names = readings.map((reading) =>
    reading.unit ? `${reading.unit.id} (${reading.dimension.name})` : `an expression of ${reading.signature}`,
  );
  const suggestions = readings.flatMap(({ unit }) => unit?.plural ?? []);
  return new UnitError('ambiguous-unit', `${label(input)} can mean ${names.join(' or ')}. ${remedy}`, { suggestions });
}

function incompatible(sources: readonly Candidates[], target: Candidates, index: Index | undefined): UnitError {
  const odd = sources.find(({ readings }) => !readings.some((from) => target.readings.some((to) => fits(from, to))));
  const culprits = odd ? [odd] : sources;
  const alike = !!odd?.readings.some((from) => target.readings.some((to) => from.signature === to.signature));
  const [from] = bestRanked(odd?.readings ?? []);
  const [to] = bestRanked(target.readings);
  const link = index && from && to ? linkHint(index, from, to) : '';
  const hint = alike
    ? `: their exponents are equal, but they measure different things${differenceHint(odd, target)}`
    : link;
  return new UnitError(
    'incompatible-units',
    `Cannot convert ${culprits.map(describe).join(' and ')} to ${describe(target)}${hint}`,
  );
}

/** Names `Δ°F` where `°F` stands beside a difference. */
function differenceHint(...sides: (Candidates | undefined)[]): string {
  const units = sides.flatMap((side) => side?.readings.filter(isDeclared) ?? []);
  const point = units.find(({ dimension }) => dimension.traits?.includes('points'));
  const gaps = units.find(({ dimension }) => dimension.traits?.includes('differences'))?.dimension;
  const gap = point && gaps && differenceOf(point, gaps);
  return gap ? `. For a difference, write ${gap.unit.symbol}` : '';
}

/** The unit of a dimension of differences that is one step of a scale. Of several, the one that ends in its symbol. */
export function differenceOf(point: Declared, differences: Dimension): Declared | undefined {
  const alike = differences.units
    .map((unit) => declared(unit, differences, point.rank))
    .filter((gap) => gap.signature === point.signature && sameRatio(measureOf(gap).size, measureOf(point).size));
  return alike.find(({ unit }) => unit.symbol.endsWith(point.unit.symbol)) ?? alike[0];
}

export function describe({ input, readings }: Candidates): string {
  const declared: readonly Reading[] = readings.filter(({ unit }) => unit).sort((a, b) => a.rank - b.rank);
  const kinds = (declared.length ? declared : bestRanked(readings)).map((reading) =>
    reading.unit ? reading.dimension.name : `${reading.signature}${reading.difference ? ', from a difference' : ''}`,
  );
  return `${label(input)} (${[...new Set(kinds)].join(' or ')})`;
}
