import { fromNumber, plus, toNumber } from '../../exact/ratio.js';
import { convertReading } from '../../lookup/matching/disambiguate.js';
import { isAdditive } from '../../lookup/registry/compatible.js';
import type { Measured } from './part.js';
import { ratioOf } from './subunit.js';

/** However coarse the rounding, two statements of one amount are no further apart than this share of it. */
const MAX_SPREAD = 0.125;

/** Whether two numbers can be one amount, each rounded to its last digit. */
export function agree(a: Measured, b: Measured): boolean {
  if (ratioOf(a.unit, b.unit) === 1) return !spread(a, b);
  return (roundsTo(a, b) || roundsTo(b, a)) && (!isAdditive(a.unit) || spread(a, b) <= MAX_SPREAD);
}

/** How far apart two amounts are, as a share of the larger. */
export function spread(a: Measured, b: Measured): number {
  const [one, other] = [toNumber(a.value), toNumber(convertReading(b.value, b.unit, a.unit))];
  return one === other ? 0 : Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other));
}

function roundsTo(exact: Measured, rounded: Measured): boolean {
  const off = plus(convertReading(exact.value, exact.unit, rounded.unit), fromNumber(-toNumber(rounded.value)));
  // Labels also cut digits off, or come from a rounded factor: 4 oz is 112 g, and 12 fl oz is 354 mL.
  const isClose = isAdditive(exact.unit) && spread(exact, rounded) <= 0.01;
  return isClose || Math.abs(toNumber(off)) <= rounded.slack * (1 + 1e-9);
}
