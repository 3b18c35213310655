import { memoize } from '../cache.js';
import { LogarithmicUnit } from '../exact/logarithmic-unit.js';
import { sameRatio } from '../exact/measure.js';
import { ONE } from '../exact/ratio.js';
import { measureOf } from '../lookup/expressions/compose.js';
import { readingsOf } from '../lookup/matching/readings.js';
import { fits, isComposed } from '../lookup/registry/compatible.js';
import { declared, type Flyweight, type Index, type Reading, standardOf } from '../lookup/registry/registry.js';
import { OffsetUnit, Unit, type UnitClass } from '../unit.js';
import { sameMeasure } from './compose-code.js';
import { composedOf, scaleOfSense } from './sense-reading.js';
import { dimensionOfSense, type Sense } from './vocabulary.js';

/** A unit for a code that has no class. It has a class's members, and is read as an expression is. */
export function createFlyweight(index: Index, system: string, code: string, sense: Sense, written?: string): Flyweight {
  const composed = composedOf(sense, index);
  const sole = composed.sources.find(({ name, units }) => units.length && name === dimensionOfSense(sense)?.name);
  const fitting = [...index.dimensions.values()].filter((dimension) => fits(composed, standardOf(dimension)));
  const dimension = sole ?? (fitting.length === 1 && !sense.curve ? fitting[0] : undefined);
  // A scale that is no multiple has its meaning only within its dimension.
  const isAlone = !!sense.curve && !dimension;
  const symbol = written || (isMisread(index, code, sense) ? `${code} (${system})` : code);
  const base = isAlone || !sense.curve ? Unit : sense.curve.offset ? OffsetUnit : LogarithmicUnit;
  const members = {
    id: code,
    symbol,
    singular: symbol,
    plural: symbol,
    // Without a dimension, `value` and `convert` go through the base dimensions' standards.
    ...(isAlone ? { factor: 1 } : scaleOfSense(sense, dimension?.measure.size ?? ONE)),
    dimension: dimension?.name ?? (isAlone ? code : composed.signature),
    toString: (): string => symbol,
    readingsIn(other: Index): Reading[] {
      if (!sharesSizes(index, other)) return [];
      if (!sense.curve) return [composedOf(sense, other)];
      const home = other.dimensions.get(unit.dimension);
      if (dimension && home?.units[0]?.id === unit.standard.id) return [declared(unit, home)];
      const exponents = new Map([[`${system} ${code}`, 1]]);
      return [composedOf({ measure: { ...sense.measure, exponents }, factors: [] })];
    },
    get standard(): UnitClass {
      return dimension?.units[0] ?? unit;
    },
  };
  // Defined and not assigned, since the base may have a getter of the same name.
  const unit: Flyweight = Object.freeze(Object.create(base, Object.getOwnPropertyDescriptors(members)));
  return unit;
}

/** Codes never mix with spellings, so a femtotonne must not be shown as `ft`. */
export function isMisread(index: Index, code: string, { measure }: Sense): boolean {
  const readings = readingsOf(index, code);
  const isSame = (reading: Reading): boolean =>
    sameMeasure(isComposed(reading) ? reading.measure : measureOf(reading), measure);
  return readings.length > 0 && !readings.some(isSame);
}

/** Another module may count a dimension of the same name in another standard, and would take a size for its own. */
const sharesSizes = /* @__PURE__ */ memoize((ours: Index, theirs: Index): boolean =>
  [...theirs.dimensions.values()].every(({ name, signature, units, measure }) => {
    const namesake = ours.dimensions.get(name);
    const twin = namesake?.units.find(({ id }) => id === units[0]?.id);
    if (namesake?.signature !== signature) return true;
    return !!twin && sameRatio(measureOf(declared(twin, namesake)).size, measure.size);
  }),
);
