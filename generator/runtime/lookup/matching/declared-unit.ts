import { sameRatio } from '../../exact/measure.js';
import { isLinear } from '../../unit.js';
import { UnitError } from '../../unit-error.js';
import { measureOf } from '../expressions/compose.js';
import { fits, fitting } from '../registry/compatible.js';
import {
  type Composed,
  type Declared,
  type Dimension,
  declared,
  type Index,
  type Reading,
  standardOf,
} from '../registry/registry.js';
import { hasOperator, normalize } from '../registry/spelling.js';
import { ambiguous, bestRanked, describe } from './disambiguate.js';
import { readingsOf } from './readings.js';

/** The best declared units among readings. An expression counts as the declared units of its size. */
export function declaredUnits(
  index: Index,
  input: unknown,
  readings: readonly Reading[],
  context: readonly Reading[],
): Declared[] {
  const named = within(
    readings.filter((reading): reading is Declared => !!reading.unit),
    context,
  );
  if (named.length) return named;
  const equals = likelyExpressions(readings, context).flatMap((reading) =>
    dimensionsFitting(index, reading).flatMap((dimension) => {
      const equal = dimension.units
        .map((unit) => declared(unit, dimension))
        .filter((candidate) => isLinear(candidate.unit) && sameRatio(measureOf(candidate).size, reading.measure.size))
        .map((candidate) => ({ ...candidate, rank: reading.rank + unlikeness(index, candidate, reading, `${input}`) }));
      return bestRanked(equal).slice(0, 1);
    }),
  );
  return within(equals, context);
}

/** A declared unit to state a quantity in: the one that is meant, or else the standard of the dimension that fits. */
export function declaredUnitFor(
  index: Index,
  input: unknown,
  readings: readonly Reading[],
  context: readonly Reading[],
): Declared {
  let found = declaredUnits(index, input, readings, context);
  if (!found.length) {
    const standards = likelyExpressions(readings, context).flatMap((reading) =>
      dimensionsFitting(index, reading).map((dimension) => ({
        ...standardOf(dimension),
        rank: reading.rank + (hasShape(index, dimension, reading) ? 0 : 0.5),
      })),
    );
    found = within(standards, context);
  }
  if (found.length > 1) throw ambiguous(input, found);
  if (found[0]) return found[0];
  throw new UnitError('unknown-unit', `No declared dimension holds ${describe({ input, readings })}`);
}

/**
 * Breaks a tie, by less than a rank, between equal units of dimensions with equal exponents. Best is the same
 * symbol with other punctuation (`kW·h` is kWh, not kVAh), then a dimension whose symbols are built alike, then a named unit.
 */
function unlikeness(index: Index, { unit, dimension }: Declared, reading: Composed, text: string): number {
  const letters = (symbol: string): string =>
    normalize(symbol)
      .normalize('NFKC')
      .replace(/[\s*·^()]/g, '');
  if (letters(unit.symbol) === letters(text)) return 0;
  if (hasShape(index, dimension, reading)) return 0.25;
  return hasOperator(unit.symbol) ? 0.75 : 0.5;
}

function hasShape(index: Index, { units }: Dimension, reading: Composed): boolean {
  const key = ({ shape }: Composed): string => [...shape].sort().join();
  return units.some(({ symbol }) =>
    expressions(readingsOf(index, symbol)).some((other) => key(other) === key(reading)),
  );
}

function expressions(readings: readonly Reading[]): Composed[] {
  return readings.filter((reading): reading is Composed => !reading.unit);
}

/** With no dimension to go by, `rad/m` is not read as a dose per length just because that has a class. */
function likelyExpressions(readings: readonly Reading[], context: readonly Reading[]): Composed[] {
  return expressions(readings).filter(({ isRare }) => context.length || !isRare || readings.length === 1);
}

function dimensionsFitting(index: Index, reading: Composed): Dimension[] {
  return [...index.dimensions.values()].filter((dimension) => fits(standardOf(dimension), reading));
}

function within(found: readonly Declared[], context: readonly Reading[]): Declared[] {
  return bestRanked(context.length ? fitting(found, context) : found);
}
