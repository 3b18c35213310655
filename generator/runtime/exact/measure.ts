import type { Ratio } from '../unit.js';
import { ONE, raise, times } from './ratio.js';

/** The power of each base dimension. Zero powers are left out. */
export type Exponents = ReadonlyMap<string, number>;

/** A size, counted in the standards of the base dimensions. */
export interface Measure {
  readonly size: Ratio;
  readonly exponents: Exponents;
}

/** The most decimal digits in the numerator or denominator of a size. */
export const MAX_DIGITS: number = 1000;

/** The highest power of π or of a base dimension in a size. */
export const MAX_DEGREE: number = 400;

export function scalar(size: Ratio = ONE): Measure {
  return { size, exponents: new Map() };
}

/** `left × right ^ power`, in lowest terms. */
export function scaleRatio(left: Ratio, right: Ratio, power: number): Ratio {
  const [a, b] = times([left[0], left[1]], raise([right[0], right[1]], power));
  let [divisor, rest] = [a < 0 ? -a : a, b];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return [a / divisor, b / divisor, a ? (left[2] ?? 0) + (right[2] ?? 0) * power : 0];
}

/** `left × right ^ power`, or undefined where that would pass the limits above. */
export function multiply(left: Measure, right: Measure, power: number): Measure | undefined {
  if ((digitCount(right.size) - 1) * Math.abs(power) > MAX_DIGITS) return undefined;
  const size = scaleRatio(left.size, right.size, power);
  const exponents = new Map(left.exponents);
  for (const [base, exponent] of right.exponents) {
    const sum = (exponents.get(base) ?? 0) + exponent * power;
    if (Math.abs(sum) > MAX_DEGREE) return undefined;
    if (sum) exponents.set(base, sum);
    else exponents.delete(base);
  }
  return digitCount(size) > MAX_DIGITS || Math.abs(size[2] ?? 0) > MAX_DEGREE ? undefined : { size, exponents };
}

/** Exponents as text, such as `length·time^-1`. Equal exponents give equal text. */
export function signature(exponents: Exponents): string {
  const powers = [...exponents].map(([base, power]) => (power === 1 ? base : `${base}^${power}`));
  return powers.sort().join('·') || 'a plain number';
}

export function sameRatio(left: Ratio, right: Ratio): boolean {
  return left[0] * right[1] === right[0] * left[1] && (left[2] ?? 0) === (right[2] ?? 0);
}

export function digitCount([a, b]: Ratio): number {
  return Math.max(`${a}`.length, `${b}`.length);
}
