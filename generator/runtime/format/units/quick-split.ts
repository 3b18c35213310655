import { beyondHead, head, prepareExponent } from '../../exact/decimal-gap.js';
import type { Plan } from '../../exact/plan.js';

/** A list of units that are all whole multiples of the last. The given unit is `top / bottom` of the last. */
export interface WholeSizes {
  readonly top: number;
  readonly bottom: number;
  /** Of each unit but the last. */
  readonly sizes: readonly number[];
}

/** Doubles hold every whole number up to here, and every decimal of as many digits. */
const EXACT = 1e15;

/** The same pieces as `splitExactly`, or undefined where doubles cannot be sure of them. */
export function splitQuickly(wholeSizes: WholeSizes, plan: Plan, size: number): number[] | undefined {
  return splitDecimal(wholeSizes, size) ?? splitWide(wholeSizes, plan, size);
}

/** A number of few decimals is a ratio of small whole numbers, and their arithmetic has no error. */
function splitDecimal({ top, bottom, sizes }: WholeSizes, size: number): number[] | undefined {
  let power = 1;
  while (Math.round(size * power) / power !== size) {
    power *= 1000;
    if (power > 1e6) return undefined;
  }
  let rest = Math.round(size * power) * top;
  const one = bottom * power;
  if (!(rest < EXACT && one < EXACT)) return undefined;
  const amounts: number[] = [];
  for (const each of sizes) {
    const count = Math.floor(rest / (each * one));
    if (count) rest -= count * each * one;
    amounts.push(count);
  }
  amounts.push(rest / one);
  return amounts;
}

/** Holds the total as the sum of two doubles, as `applyPlan` does, and takes whole units from the larger. */
function splitWide({ sizes }: WholeSizes, { scaleHead, scaleTail }: Plan, size: number): number[] | undefined {
  prepareExponent(size);
  const top = head(size);
  const total = top * scaleHead;
  const small = beyondHead(size, top) * scaleHead + size * scaleTail;
  let rest = total;
  const amounts: number[] = [];
  for (const each of sizes) {
    const count = Math.max(0, Math.floor((rest + small) / each));
    rest -= count * each;
    amounts.push(count);
  }
  amounts.push(rest + small);
  // The error of the total stays as the rest shrinks. Keep the result if that error cannot change it.
  const error = total * 2e-22;
  const sure = rest + (small + error) === rest + (small - error);
  return sure && rest + small > 0 && total < EXACT ? amounts : undefined;
}
