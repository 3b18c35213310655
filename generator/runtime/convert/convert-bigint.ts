import { MAX_DECADES, powerOf } from '../exact/logarithm.js';
import type { Plan } from '../exact/plan.js';
import { compare, isWhole, toNumber } from '../exact/ratio.js';
import { convertFraction, offsetOf } from '../exact/rescale.js';
import type { Fraction, Scale } from '../unit.js';

/** The result for a bigint, or undefined if it is not a whole number. */
export function convertBigInt(value: bigint, { from, to }: Plan): bigint | undefined {
  const reading: Fraction = [value, BigInt(1)];
  const result = convertFraction(reading, from, to);
  if (!isWhole(result)) return undefined;
  // Decimals of π, or of a power such as 10^30.5, can make a large result look whole when it is not.
  if ((from.exactFactor?.[2] ?? 0) !== (to.exactFactor?.[2] ?? 0) && compare(reading, offsetOf(from))) return undefined;
  if (from.base && !to.base && !isDecade(reading, from)) return undefined;
  if (to.base && !from.base && (!isDecade(result, to) || compare(convertFraction(result, to, from), reading)))
    return undefined;
  return result[0] / result[1];
}

function isDecade(reading: Fraction, scale: Scale): boolean {
  const power = powerOf(reading, scale);
  return isWhole(power) && Math.abs(toNumber(power)) <= MAX_DECADES;
}
