import { makeClass } from '../package/unit-class.js';
import { LogarithmicUnit } from '../runtime/exact/logarithmic-unit.js';
import type { DimensionEntry } from '../runtime/lookup/registry/registry.js';
import { OffsetUnit, ReciprocalUnit, StandardUnit, Unit, type UnitClass } from '../runtime/unit.js';
import type { Catalogue, ResolvedUnit } from './catalogue.js';
import { baseClassOf, membersOf } from './class-members.js';
import { dimensionEntry } from './dimension-entry.js';

const BASES = { LogarithmicUnit, OffsetUnit, ReciprocalUnit, StandardUnit, Unit };

/** The classes that the generated module would hold, made in memory for the commands that only use them. */
export function toEntries({ dimensions }: Catalogue): DimensionEntry[] {
  return [...dimensions.values()].map((dimension) => {
    const classes = new Map<ResolvedUnit, UnitClass>();
    for (const unit of dimension.units) {
      const standard = classes.get(dimension.standard) ?? dimension.name;
      classes.set(unit, makeClass(membersOf(unit), standard, BASES[baseClassOf(unit, dimension)]));
    }
    return dimensionEntry(dimension, (unit) => classes.get(unit) as UnitClass);
  });
}
