import { memoize } from '../../cache.js';
import { compose, spelled } from '../expressions/compose.js';
import { MAX_LENGTH } from '../expressions/grammar.js';
import { declared, type Flyweight, type Index, type Reading } from '../registry/registry.js';
import { hasOperator, normalize } from '../registry/spelling.js';
import { isUnitClass, unknownUnit } from './unknown-unit.js';

/** Everything that a unit class or a spelling can mean as it stands; empty if it is unknown. */
export function readingsOf(index: Index, input: unknown): readonly Reading[] {
  if (typeof input === 'string') {
    return input.length > MAX_LENGTH ? [] : readingsOfText(index, input);
  }
  if (!isUnitClass(input)) return [];
  const flyweight: Flyweight = input;
  if (flyweight.readingsIn) return flyweight.readingsIn(index);
  // By name rather than identity, so that a class of another generated module is understood.
  const dimension = index.dimensions.get(input.dimension);
  return dimension && dimension.units[0]?.id === input.standard.id ? [declared(input, dimension)] : [];
}

const readingsOfText = /* @__PURE__ */ memoize((index: Index, input: string): readonly Reading[] => {
  const text = normalize(input);
  const bare = /^\(([^()]*)\)$/.exec(text)?.[1]?.trim() ?? text;
  const units = spelled(index, bare);
  // Declaring `J/kg` in one dimension must not stop it from fitting the others with its exponents.
  if (units.length && !hasOperator(bare)) return units;
  const composed = compose(index, text);
  return Array.isArray(composed) ? [...units, ...composed] : units;
});

/** As `readingsOf`, but throws if there are none. */
export function knownReadings(index: Index, input: unknown, context: readonly Reading[] = []): readonly Reading[] {
  const readings = readingsOf(index, input);
  if (!readings.length) throw unknownUnit(index, input, context);
  return readings;
}
