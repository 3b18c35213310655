import { LogarithmicUnit } from '../runtime/exact/logarithmic-unit.js';
import type { DimensionEntry } from '../runtime/lookup/registry/registry.js';
import { OffsetUnit, ReciprocalUnit, StandardUnit, Unit, type UnitClass } from '../runtime/unit.js';
import type { Catalogue, ResolvedDimension, ResolvedUnit } from './catalogue.js';
import { baseClassOf, membersOf } from './class-members.js';

const BASES = { LogarithmicUnit, OffsetUnit, ReciprocalUnit, StandardUnit, Unit };

/** The classes that the generated module would hold, made in memory for the commands that only use them. */
export function toEntries({ dimensions }: Catalogue): DimensionEntry[] {
  return [...dimensions.values()].map(toEntry);
}

function toEntry(dimension: ResolvedDimension): DimensionEntry {
  const classes: Map<ResolvedUnit, UnitClass> = new Map();
  for (const unit of dimension.units) {
    const made: UnitClass = Object.assign(Object.create(BASES[baseClassOf(unit, dimension)]), membersOf(unit));
    classes.set(unit, Object.assign(made, { standard: classes.get(dimension.standard) ?? made }));
  }
  const lookUp = (units: readonly ResolvedUnit[]): UnitClass[] => units.flatMap((unit) => classes.get(unit) ?? []);
  return {
    name: dimension.name,
    exponents: Object.fromEntries(dimension.standard.measure.exponents),
    size: dimension.standard.measure.size,
    units: lookUp(dimension.units),
    best: Object.fromEntries([...dimension.best].map(([system, units]) => [system, lookUp(units)])),
    usages: dimension.usages,
    kind: Object.fromEntries(dimension.kind),
    traits: dimension.traits,
  };
}
