import { fromNumber, plus, toNumber } from '../../exact/ratio.js';
import { convertReading } from '../../lookup/matching/disambiguate.js';
import { isAdditive } from '../../lookup/registry/compatible.js';
import type { Request } from '../request/request.js';
import { isOneSystem } from './one-system.js';
import type { Measured } from './part.js';
import { ratioOf } from './subunit.js';

/** One digit can hide a great deal: 600 g rounds to 1 lb. Beyond an eighth, the two are more likely different amounts. */
const MAX_ROUNDING_SPREAD = 0.125;

/** Labels convert by round factors, such as 28 g to the ounce or 30 cm to the foot. Each of those is within 2%. */
const ROUND_FACTOR_SPREAD = 0.02;

/** Whether two numbers can be one amount. A usage may declare that coarser measures agree, as a kitchen's do. */
export function agree({ usage }: Request, a: Measured, b: Measured): boolean {
  if (ratioOf(a.unit, b.unit) === 1) return !spread(a, b);
  const isRounding = roundsTo(a, b) || roundsTo(b, a);
  if (!isAdditive(a.unit)) return isRounding;
  const tolerance = usage === undefined ? undefined : a.unit.dimension?.tolerances?.[usage];
  const allowed = isRounding ? MAX_ROUNDING_SPREAD : ROUND_FACTOR_SPREAD;
  return spread(a, b) <= Math.max(allowed, typeof tolerance === 'number' ? tolerance : 0);
}

/** Whether two amounts are as close as a conversion by a round factor leaves them. */
export function areNearlyEqual(a: Measured, b: Measured): boolean {
  return spread(a, b) <= ROUND_FACTOR_SPREAD;
}

/** Two amounts of different systems within a factor of two may be one amount stated twice, however badly. */
export function mayBeOneAmount(a: Measured, b: Measured): boolean {
  return !isOneSystem(a.unit, b.unit) && spread(a, b) <= 1 / 2;
}

/** How far apart two amounts are, as a share of the larger. */
export function spread(a: Measured, b: Measured): number {
  const [one, other] = [toNumber(a.value), toNumber(convertReading(b.value, b.unit, a.unit))];
  return one === other ? 0 : Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other));
}

function roundsTo(exact: Measured, rounded: Measured): boolean {
  const off = plus(convertReading(exact.value, exact.unit, rounded.unit), fromNumber(-toNumber(rounded.value)));
  return Math.abs(toNumber(off)) <= rounded.slack * (1 + 1e-9);
}
