import {
  compare,
  type Fraction,
  fromNumber,
  magnitude,
  minus,
  ONE,
  over,
  plus,
  times,
  toNumber,
  ZERO,
} from '../exact/ratio.js';
import { convertReading } from '../lookup/disambiguate.js';
import { isAdditive, label } from '../lookup/readings.js';
import type { Index, Reading, Registry } from '../lookup/registry.js';
import type { Known, Matching, UnitLike, UnitList, Words } from '../spelling-types.js';
import { notANumber, show, UnitError } from '../unit-error.js';
import { matchList } from './best.js';

export type Split<W extends Words> = <From extends UnitLike, To extends UnitLike>(
  value: number,
  unit: Known<W, From>,
  into: UnitList<Matching<W, From, To>>,
) => number[];

export interface Pieces {
  /** Without their sign. All but the last are whole. */
  readonly amounts: readonly number[];
  readonly readings: readonly Reading[];
  readonly negative: boolean;
}

/** Rounds the signed last piece; `alone` says that the others are all zero. */
export type RoundLast = (amount: number, alone: boolean) => number;

export function createSplit<W extends Words>(registry: Registry): Split<W> {
  return (value: number, unit: unknown, into: readonly unknown[]): number[] => {
    const { amounts, negative } = cut(registry(), value, unit, into, (amount) => amount);
    return amounts.map((amount) => (negative && amount ? -amount : amount));
  };
}

export function cut(
  index: Index,
  value: number,
  unit: unknown,
  into: readonly unknown[],
  roundLast: RoundLast,
): Pieces {
  if (typeof value !== 'number') notANumber(value);
  const [from, readings] = matchList(index, unit, into);
  const sizes = sizesOf(readings, into);
  const whole = convertReading(fromNumber(value), from, readings[readings.length - 1] as Reading);
  if (!whole[1]) throw new UnitError('invalid-quantity', `Cannot split ${show(value)} ${label(unit)} into parts`);
  const sign = whole[0] < 0n ? -1 : 1;
  let rest = magnitude(whole);
  const counts = sizes.slice(0, -1).map((size) => {
    const [numerator, denominator] = over(rest, size);
    rest = minus(rest, times([numerator / denominator, 1n], size));
    return numerator / denominator;
  });
  let last = Math.abs(
    roundLast(
      sign * toNumber(rest),
      counts.every((count) => !count),
    ),
  );
  // Rounding may fill a larger unit, and that the next: 3 ft 12 in is 4 ft 0 in.
  let below = fromNumber(last);
  for (let position = counts.length - 1; position >= 0; position--) {
    const size = sizes[position] as Fraction;
    if (toNumber(below) >= toNumber(size)) {
      counts[position] = (counts[position] as bigint) + 1n;
      counts.fill(0n, position + 1);
      [last, below] = [0, ZERO];
    }
    below = plus(below, times([counts[position] as bigint, 1n], size));
  }
  return { amounts: [...counts.map(Number), last], readings, negative: sign < 0 && below[0] !== 0n };
}

/** The size of each unit in the last one. */
function sizesOf(readings: readonly Reading[], into: readonly unknown[]): Fraction[] {
  const sizes = readings.map((reading) => convertReading(ONE, reading, readings[readings.length - 1] as Reading));
  readings.forEach((reading, position) => {
    if (readings.length > 1 && !isAdditive(reading)) {
      throw new UnitError('incompatible-units', `Cannot split into ${label(into[position])}: its readings do not add`);
    }
    if (position && compare(sizes[position - 1] as Fraction, sizes[position] as Fraction) <= 0) {
      const order = `${label(into[position - 1])} is not larger than ${label(into[position])}`;
      throw new UnitError('incompatible-units', `List the units from large to small: ${order}`);
    }
  });
  return sizes;
}
