// Ships in the package's own module, beside the runtime.
import { membersIn, type UnitRow } from '../runtime/lookup/registry/unit-row.js';
import { StandardUnit, Unit, type UnitClass } from '../runtime/unit.js';

/** The class that a row stands for. A standard is given its dimension's name, and any other unit its standard. */
export function unitClass(row: UnitRow, standard: UnitClass | string): UnitClass {
  const members = membersIn(row);
  const id = members.id as string;
  const isStandard = typeof standard === 'string';
  // A class takes the name of its key.
  const unit = { [id]: class extends (row[4] ?? (isStandard ? StandardUnit : Unit)) {} }[id] as object;
  const place = isStandard ? { dimension: standard, standard: unit } : { dimension: standard.dimension, standard };
  return Object.assign(unit, members, place) as UnitClass;
}
