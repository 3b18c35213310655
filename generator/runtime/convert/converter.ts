import { applyPlan, makePlan } from '../exact/plan.js';
import type { UnitClass } from '../unit.js';
import { notANumber, show, UnitError } from '../unit-error.js';

/** Any unit class that `From` converts to. */
type Partner<From extends UnitClass> = string extends From['dimension'] ? UnitClass : UnitClass<From['dimension']>;

/**
 * An exact conversion between two unit classes, as a function that is safe to pass around.
 * It takes no spellings, so it brings no look-up table into a bundle.
 *
 * @example
 * [1, 2].map(converter(FOOT, INCH)); // [12, 24]
 */
export function converter<From extends UnitClass, To extends UnitClass>(
  from: From,
  to: To & (string extends To['dimension'] ? unknown : Partner<From>),
): (value: number) => number {
  for (const unit of [from, to]) {
    if (!unit?.standard) throw new UnitError('unknown-unit', `Expected a unit class, not ${show(unit)}`);
  }
  // By name rather than identity, so that the classes of two generated modules can meet.
  if (from.dimension !== to.dimension || from.standard.id !== to.standard.id) {
    throw new UnitError(
      'incompatible-units',
      `Cannot convert ${from.id} (${from.dimension}) to ${to.id} (${to.dimension})`,
    );
  }
  const plan = makePlan(from, to);
  return (value: number): number =>
    typeof value === 'number' ? applyPlan(plan, value) : value == null ? value : notANumber(value);
}
