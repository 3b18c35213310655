import { measureOf } from './compose.js';
import { ambiguous, bestRanked, describe } from './match.js';
import { sameRatio } from './measure.js';
import { fits, fitting, label, readingsNear, unknownUnit } from './readings.js';
import {
  type Declared,
  type Dimension,
  declared,
  type Index,
  type Reading,
  type Registry,
  standardOf,
} from './registry.js';
import { suggest } from './suggest.js';
import type { DimensionOf, Known, UnitLike, Within, Words } from './types.js';
import { isLinear, type UnitClass } from './unit.js';
import { show, UnitError } from './unit-error.js';

export interface UnitLookup<W extends Words> {
  <U extends UnitLike>(unit: Known<W, U>): UnitClass<DimensionOf<W, U>>;
  <U extends UnitLike, D extends string>(
    unit: Within<W, D, U>,
    dimension: KnownDimension<W, D> | undefined,
  ): UnitClass<D>;
}

export type FindUnit<W extends Words> = <D extends string = W['dimension']>(
  unit: UnitLike,
  dimension?: KnownDimension<W, D>,
) => UnitClass<D> | undefined;

export type UnitsOf<W extends Words> = <U extends UnitLike>(
  dimensionOrUnit: U extends W['dimension'] ? U : Known<W, U> | W['dimension'],
) => UnitClass<U extends W['dimension'] ? U : DimensionOf<W, U>>[];

export type KnownDimension<W extends Words, D> = string extends D ? D : D extends W['dimension'] ? D : W['dimension'];

export function createUnit<W extends Words>(registry: Registry): UnitLookup<W> {
  return ((input: unknown, dimension?: string): UnitClass =>
    lookUp(registry(), input, dimension).unit) as UnitLookup<W>;
}

export function createFindUnit<W extends Words>(registry: Registry): FindUnit<W> {
  return ((input: unknown, name?: string): UnitClass | undefined => {
    const index: Index = registry();
    if (name !== undefined && !index.dimensions.has(name)) return undefined;
    const context: Reading[] = contextOf(index, name);
    const found: Declared[] = declaredUnits(index, readingsNear(index, input, context), context);
    return found.length === 1 ? found[0]?.unit : undefined;
  }) as FindUnit<W>;
}

export function createUnitsOf<W extends Words>(registry: Registry): UnitsOf<W> {
  return ((input: unknown): UnitClass[] => {
    const index: Index = registry();
    const isDimension: boolean =
      typeof input === 'string' && (index.dimensions.has(input) || !readingsNear(index, input, []).length);
    return [...(isDimension ? dimensionNamed(index, input as string) : lookUp(index, input).dimension).units];
  }) as UnitsOf<W>;
}

export function dimensionNamed(index: Index, name: string): Dimension {
  const dimension: Dimension | undefined = index.dimensions.get(name);
  if (dimension) return dimension;
  const close: string | undefined = typeof name === 'string' ? suggest(name, index.dimensions.keys()) : undefined;
  throw new UnitError(
    'unknown-unit',
    `Unknown dimension ${show(name)}${close ? `. Did you mean ${show(close)}?` : ''}`,
  );
}

/** What a given dimension lets a unit be compared with; nothing if none is given. */
export function contextOf(index: Index, name: string | undefined): Reading[] {
  return name === undefined ? [] : [standardOf(dimensionNamed(index, name))];
}

function lookUp(index: Index, input: unknown, name?: string): Declared {
  const context: Reading[] = contextOf(index, name);
  const readings: readonly Reading[] = readingsNear(index, input, context);
  if (!readings.length) throw unknownUnit(index, input, context);
  const found: Declared[] = declaredUnits(index, readings, context);
  if (found.length > 1) throw ambiguous(input, found);
  if (found[0]) return found[0];
  if (context.length && !fitting(readings, context).length) {
    throw new UnitError('incompatible-units', `${describe({ input, readings })} is not a unit of ${name}`);
  }
  throw new UnitError(
    'unknown-unit',
    `No declared unit has the size of ${label(input)}. Pass the expression itself to convert`,
  );
}

/** The best declared units among readings. An expression counts as the declared unit of its size. */
export function declaredUnits(index: Index, readings: readonly Reading[], context: readonly Reading[]): Declared[] {
  const found: Declared[] = [];
  const allowed = (reading: Declared): boolean => !context.length || context.some((other) => fits(reading, other));
  for (const reading of readings) {
    if (reading.unit) {
      if (allowed(reading)) found.push(reading);
      continue;
    }
    for (const dimension of dimensionsFitting(index, reading)) {
      const equal: Declared | undefined = dimension.units
        .map((unit) => declared(unit, dimension, reading.rank))
        .find((candidate) => isLinear(candidate.unit) && sameRatio(measureOf(candidate).size, reading.measure.size));
      if (equal && allowed(equal)) found.push(equal);
    }
  }
  return bestRanked(found);
}

function dimensionsFitting(index: Index, reading: Reading): Dimension[] {
  if (reading.unit) return [reading.dimension];
  return [...index.dimensions.values()].filter(({ signature }) => signature === reading.signature);
}

/** A declared unit to state a quantity in: the one that is meant, or else the standard of the one dimension that fits. */
export function homeOf(
  index: Index,
  input: unknown,
  readings: readonly Reading[],
  context: readonly Reading[],
): Declared {
  let found: Declared[] = declaredUnits(index, readings, context);
  if (!found.length) {
    const standards: Declared[] = readings.flatMap((reading) =>
      dimensionsFitting(index, reading).map((dimension) => ({ ...standardOf(dimension), rank: reading.rank })),
    );
    found = bestRanked(context.length ? fitting(standards, context) : standards);
  }
  if (found.length > 1) throw ambiguous(input, found);
  if (found[0]) return found[0];
  throw new UnitError('unknown-unit', `No declared dimension holds ${describe({ input, readings })}`);
}
