// In the package, a class is made by a call from a short row. It has the same name, base and members as the one in
// generated/, takes about half the bytes in a bundle, and loads several times as fast as a class with static fields.
import { type Ratio, StandardUnit, Unit, type UnitClass } from '../runtime/unit.js';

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

/** The package's classes, by id. A class that is imported and one that `best` returns are thereby the same. */
export const made: Record<string, UnitClass> = {};

/** The package's class for a row, which is made on first need. */
export function unitClass(row: UnitRow, standard: UnitClass | string): UnitClass {
  const members = membersIn(row);
  made[members.id as string] ??= makeClass(members, standard, row[4]);
  return made[members.id as string] as UnitClass;
}

/** The one place where a unit is built at run time. A standard is given its dimension's name, and any other its standard. */
export function makeClass(members: Members, standard: UnitClass | string, base?: typeof Unit): UnitClass {
  const id = members.id as string;
  const isStandard = typeof standard === 'string';
  // A class takes the name of its key.
  const unit = { [id]: class extends (base ?? (isStandard ? StandardUnit : Unit)) {} }[id] as object;
  const place = isStandard ? { dimension: standard, standard: unit } : { dimension: standard.dimension, standard };
  return Object.assign(unit, members, place) as UnitClass;
}
