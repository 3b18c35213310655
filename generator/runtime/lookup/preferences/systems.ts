import { suggest } from '../../suggest.js';
import { show, UnitError } from '../../unit-error.js';
import type { Declared, Index } from '../registry/registry.js';

/** The systems that list a unit for `best`, or that it names. */
export function systemsOf({ unit, dimension }: Declared): string[] {
  const lists = Object.entries(dimension.best ?? {}).filter(([, units]) => units.some(({ id }) => id === unit.id));
  return [...lists.map(([name]) => name), ...(unit.systems ?? [])];
}

/** Every system of the module: those with a `best` list, and those that only units name. */
export function allSystems({ dimensions }: Index): string[] {
  return [...dimensions.values()].flatMap(({ best = {}, units }) => [
    ...Object.keys(best),
    ...units.flatMap(({ systems = [] }) => systems),
  ]);
}

export function checkSystem(system: unknown, known: readonly string[]): void {
  if (known.some((name) => name === system)) return;
  const close = typeof system === 'string' ? suggest(system, known) : undefined;
  const hint = close ? `Did you mean ${show(close)}?` : `The systems are ${[...new Set(known)].join(', ')}`;
  throw new UnitError('unknown-unit', `Unknown system ${show(system)}. ${hint}`, { suggestions: close ? [close] : [] });
}
