import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../package-root.js';
import type { Catalogue } from '../resolve/catalogue.js';

// Each `unitsmith/<name>` becomes four files in dist/entries/, which the patterns in package.json find.

/** Entry points that are a file of generated/, by name: `codes`, and `locales/<tag>` for each pack that is there. */
export const MODULE_ENTRIES: Readonly<Record<string, string>> = Object.fromEntries(
  readdirSync(join(PACKAGE_ROOT, 'generated'), { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/').replace(/\.ts$/, ''))
    .filter((path) => /^(codes\/index|locales\/[^/]+)$/.test(path))
    .map((path) => [path.replace(/\/index$/, ''), path]),
);

/** Entry points that are a file of generator/. */
export const TOOL_ENTRIES: Readonly<Record<string, string>> = { generator: 'index' };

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

/** Entry points that have the whole API for some of the dimensions. */
export function partialEntries({ dimensions }: Catalogue): Map<string, Catalogue> {
  const only = (names: readonly string[]): Catalogue => {
    const kept = [...dimensions].filter(([name]) => names.includes(name));
    const units = kept.flatMap(([, dimension]) => dimension.units);
    return { dimensions: new Map(kept), units: new Map(units.map((unit) => [unit.id, unit])) };
  };
  const entries = new Map([...dimensions.keys()].map((name) => [name, only([name])]));
  const taken = ['everyday', ...Object.keys({ ...MODULE_ENTRIES, ...TOOL_ENTRIES })].find((name) => entries.has(name));
  if (taken) throw new Error(`The dimension ${taken} has the name of another entry point`);
  return entries.set('everyday', only(EVERYDAY));
}
