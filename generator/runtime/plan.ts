import { convertFraction } from './exact.js';
import { type Fraction, fromNumber, minus, ONE, toNumber, ZERO } from './ratio.js';
import { halves, head, residue } from './residue.js';
import type { Scale } from './unit.js';

/** A pair of units reduced once to `x × scale + shift`, or to `scale / x`. A NaN scale sends every value to BigInt. */
export interface Plan {
  readonly from: Scale;
  readonly to: Scale;
  readonly inverse: boolean;
  readonly linear: boolean;
  readonly scaleHead: number;
  readonly scaleTail: number;
  readonly shiftHead: number;
  readonly shiftTail: number;
}

export function makePlan(from: Scale, to: Scale): Plan {
  const inverse: boolean = !from.reciprocal !== !to.reciprocal;
  const reducible: boolean = !(from.base || to.base || (inverse && (from.offset || to.offset)));
  const shift: Fraction = inverse || !reducible ? ZERO : convertFraction(ZERO, from, to);
  const [scaleHead, scaleTail] = halves(reducible ? minus(convertFraction(ONE, from, to), shift) : [1n, 0n]);
  const [shiftHead, shiftTail] = halves(shift);
  return { from, to, inverse, linear: !(inverse || shift[0]), scaleHead, scaleTail, shiftHead, shiftTail };
}

/** The double nearest the true result. Split into small functions so that engines inline it and box no number. */
export function applyPlan(plan: Plan, x: number): number {
  const top: number = head(x);
  const rest: number = x - top + residue(x, top);
  const large: number = top * plan.scaleHead;
  const small: number = rest * plan.scaleHead + x * plan.scaleTail;
  const result: number = plan.linear
    ? large + small
    : plan.inverse
      ? divide(plan, x, top, rest)
      : add(plan, large, small);
  return Number.isNaN(result) ? +inBigInt(plan, x) : result;
}

function divide(plan: Plan, x: number, top: number, rest: number): number {
  const quotient: number = head(plan.scaleHead / x);
  return quotient + (plan.scaleHead - quotient * top - quotient * rest + plan.scaleTail) / x;
}

function add(plan: Plan, large: number, small: number): number {
  const shift: number = plan.shiftHead;
  const sum: number = large + shift;
  const part: number = sum - large;
  const tail: number = large - (sum - part) + (shift - part) + small + plan.shiftTail;
  // Near the scale's zero the terms cancel and their error grows. Keep the result if that error cannot change it.
  const error: number = large * 2e-22;
  const certain: boolean = sum + (tail + error) === sum + (tail - error) || Math.abs(sum * 3) > Math.abs(large);
  return certain ? sum + tail : Number.NaN;
}

function inBigInt(plan: Plan, x: number): number {
  return Number.isNaN(x) ? x : toNumber(convertFraction(fromNumber(x), plan.from, plan.to));
}
