import { type Fraction, plus, toNumber, ZERO } from '../exact/ratio.js';
import { type Candidates, convertReading, type Match, match } from '../lookup/disambiguate.js';
import { isAdditive, readingsNear, unknownUnit } from '../lookup/readings.js';
import type { Index, Reading } from '../lookup/registry.js';
import { invalid } from './numeral.js';
import type { Part } from './parts.js';

/** Settles the unit of each part, for a quantity that is to be stated in `target`. */
export function matchParts(index: Index, parts: readonly Part[], target: Candidates): Match {
  const sources: Candidates[] = parts.map(({ unit }) => {
    const readings = readingsNear(index, unit, target.readings);
    if (!readings.length) throw unknownUnit(index, unit, target.readings);
    return { input: unit, readings };
  });
  return match(sources, target);
}

/** The exact sum of the parts in the target unit, rounded once. */
export function total(text: string, parts: readonly Part[], { sources, target }: Omit<Match, 'rank'>): number {
  const odd = parts.length > 1 ? sources.find((source) => !isAdditive(source)) : undefined;
  if (odd) throw invalid(text, `readings in ${odd.unit?.plural} do not add, so there can be only one part`);
  // Amounts of one unit are added first, and the units in the first of them, so that the digits do not pile up.
  const amounts: Map<string, readonly [Reading, Fraction]> = new Map();
  parts.forEach(({ amount, unit }, position) => {
    amounts.set(unit, [sources[position] as Reading, plus(amounts.get(unit)?.[1] ?? ZERO, amount)]);
  });
  const [[first, initial], ...others] = [...amounts.values()] as [
    readonly [Reading, Fraction],
    ...(readonly [Reading, Fraction])[],
  ];
  const sum = others.reduce(
    (running, [source, amount]) => plus(running, convertReading(amount, source, first)),
    initial,
  );
  const exact = convertReading(sum, first, target);
  const value = toNumber(exact);
  if (exact[1] && !Number.isFinite(value)) throw invalid(text, 'it is too large for a number');
  return value;
}
