import type { Conversion, Scale } from '../unit.js';
import { beyondHead, halves, head, prepareExponent } from './decimal-gap.js';
import { fromNumber, minus, ONE, toNumber, ZERO } from './ratio.js';
import { convertFraction } from './rescale.js';

/** A pair of units reduced once to `x × scale + shift`, or to `scale / x`. A NaN scale sends every value to `fallback`. */
export interface Plan {
  readonly from: Scale;
  readonly to: Scale;
  readonly inverse: boolean;
  readonly linear: boolean;
  readonly scaleHead: number;
  readonly scaleTail: number;
  readonly shiftHead: number;
  readonly shiftTail: number;
  readonly fallback: Conversion;
}

export function makePlan(from: Scale, to: Scale): Plan {
  const inverse = !from.reciprocal !== !to.reciprocal;
  const reducible = !from.base === !to.base && !(inverse && (from.offset || to.offset));
  const shift = inverse || !reducible ? ZERO : convertFraction(ZERO, from, to);
  const [scaleHead, scaleTail] = halves(
    reducible ? minus(convertFraction(ONE, from, to), shift) : [BigInt(1), BigInt(0)],
  );
  const [shiftHead, shiftTail] = halves(shift);
  // Trying again once the table is filled keeps the side taken at a tie from depending on earlier calls.
  const exact: Conversion = (x) =>
    prepareExponent(x) ? applyPlan(plan, x) : Number.isNaN(x) ? x : toNumber(convertFraction(fromNumber(x), from, to));
  const fallback = (from.quickLevel ?? to.quickLevel)?.(from, to, exact) ?? exact;
  const linear = !(inverse || shift[0]);
  const plan: Plan = { from, to, inverse, linear, scaleHead, scaleTail, shiftHead, shiftTail, fallback };
  return plan;
}

/**
 * The double nearest the true result. V8 boxes no number as long as it inlines all of this into the caller's loop,
 * and it has a budget of bytecode for that. So this path calls nothing from `Math` or `Number`.
 */
export function applyPlan(plan: Plan, x: number): number {
  const top = head(x);
  const rest = beyondHead(x, top);
  const large = top * plan.scaleHead;
  const small = rest * plan.scaleHead + x * plan.scaleTail;
  const result = plan.linear ? large + small : plan.inverse ? divide(plan, x, top, rest) : add(plan, large, small);
  return result - result === 0 ? result : +plan.fallback(x);
}

/** `applyPlan` over an array. A plain scale has a loop of its own, which keeps the constants in registers. */
export function applyPlanToAll(plan: Plan, source: Float64Array, out: Float64Array): Float64Array {
  (plan.linear ? scaleAll : applyToEach)(plan, source, out);
  return out;
}

function applyToEach(plan: Plan, source: Float64Array, out: Float64Array): void {
  for (let i = 0; i < source.length; i++) out[i] = applyPlan(plan, source[i] as number);
}

function scaleAll({ scaleHead, scaleTail, fallback }: Plan, source: Float64Array, out: Float64Array): void {
  for (let i = 0; i < source.length; i++) {
    const x = source[i] as number;
    const top = head(x);
    const result = top * scaleHead + (beyondHead(x, top) * scaleHead + x * scaleTail);
    out[i] = result - result === 0 ? result : +fallback(x);
  }
}

function divide(plan: Plan, x: number, top: number, rest: number): number {
  const quotient = head(plan.scaleHead / x);
  return quotient + (plan.scaleHead - quotient * top - quotient * rest + plan.scaleTail) / x;
}

function add(plan: Plan, large: number, small: number): number {
  const shift = plan.shiftHead;
  const sum = large + shift;
  const part = sum - large;
  const tail = large - (sum - part) + (shift - part) + small + plan.shiftTail;
  // Near the scale's zero the terms cancel and their error grows. Keep the result if that error cannot change it.
  const error = large * 2e-22;
  return sum + (tail + error) === sum + (tail - error) || (sum / large) ** 2 > 0.1 ? sum + tail : 0 / 0;
}
