import { suggest } from '../../suggest.js';
import { show, UnitError } from '../../unit-error.js';
import type { Declared, Index } from '../registry/registry.js';

/** The systems that list a unit for `best`, or that it names. */
export function systemsOf({ unit, dimension }: Declared): string[] {
  const lists = Object.entries(dimension.best ?? {}).filter(([, units]) => units.some(({ id }) => id === unit.id));
  return [...lists.map(([name]) => name), ...(unit.systems ?? [])];
}

/** Throws unless some dimension of the module has the system. */
export function checkSystem(index: Index, system: unknown): void {
  const known = new Set<string>();
  for (const { best, units } of index.dimensions.values()) {
    for (const name of [...Object.keys(best ?? {}), ...units.flatMap(({ systems = [] }) => systems)]) known.add(name);
    if (typeof system === 'string' && known.has(system)) return;
  }
  const close = typeof system === 'string' ? suggest(system, known) : undefined;
  const hint = close ? `Did you mean ${show(close)}?` : `The systems are ${[...known].join(', ')}`;
  throw new UnitError('unknown-unit', `Unknown system ${show(system)}. ${hint}`, { suggestions: close ? [close] : [] });
}
