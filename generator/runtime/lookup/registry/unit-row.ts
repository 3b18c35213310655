import type { Ratio, Unit, UnitClass } from '../../unit.js';

/** The data members of a unit, or some of them. */
export type Members = Partial<Omit<UnitClass, 'value' | 'convert'>>;

/**
 * A unit in short. `others` has each member that does not follow from the first three.
 * The base class is left out if it is `Unit`, or `StandardUnit` for a standard.
 */
export type UnitRow = readonly [
  singular: string,
  symbol: string,
  factor: number | Ratio,
  others?: Members,
  base?: typeof Unit,
];

/** These rules need only be right as a rule: the generator runs them, and puts what they get wrong in `others`. */
export function membersIn([singular, symbol, factor, others]: UnitRow): Members {
  const id = singular.toUpperCase().replace(/\W/g, '_');
  const plural = singular.replace(/ per |$/, 's$&');
  return typeof factor === 'number'
    ? { id, symbol, singular, plural, factor, ...others }
    : { id, symbol, singular, plural, factor: Number(factor[0]) / Number(factor[1]), exactFactor: factor, ...others };
}
