import type { Catalogue } from '../resolve/catalogue.js';

export const EVERYDAY: readonly string[] = [
  'angle',
  'area',
  'energy',
  'force',
  'frequency',
  'information',
  'length',
  'mass',
  'power',
  'pressure',
  'speed',
  'temperature',
  'time',
  'volume',
];

/** The package's entry points that have the whole API for some of the dimensions. */
export function partialEntries({ dimensions }: Catalogue): Map<string, Catalogue> {
  const only = (names: readonly string[]): Catalogue => {
    const kept = [...dimensions].filter(([name]) => names.includes(name));
    const units = kept.flatMap(([, dimension]) => dimension.units);
    return { dimensions: new Map(kept), units: new Map(units.map((unit) => [unit.id, unit])) };
  };
  const entries = new Map([...dimensions.keys()].map((name) => [name, only([name])]));
  return entries.set('everyday', only(EVERYDAY));
}
