import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { readRuntime } from '../../generator/read/runtime.js';

/** The folders that each top folder may import from, beside itself. `.` is the files of runtime/ itself. */
const USES = {
  '.': [],
  exact: ['.'],
  lookup: ['.', 'exact'],
  convert: ['.', 'exact', 'lookup'],
  language: ['.', 'lookup'],
  parse: ['.', 'exact', 'lookup', 'language'],
  format: ['.', 'exact', 'lookup', 'convert', 'language'],
  codes: ['.', 'exact', 'lookup', 'convert'],
};

const topFolder = (path: string) => posix.dirname(path).split('/')[0];

const imports = new Map(
  [...readRuntime()].map(([path, text]) => [
    path,
    Array.from(text.matchAll(/(?:from|import)[ (]'([^']+)'/g), ([, specifier]) =>
      specifier.startsWith('.') ? posix.join(posix.dirname(path), specifier).replace(/\.js$/, '.ts') : specifier,
    ),
  ]),
);

test('the runtime imports only itself, and only downwards', () => {
  const arrows = [...imports].flatMap(([path, targets]) => targets.map((target) => [path, target]));
  const allowed = ([path, target]: string[]) =>
    imports.has(target) && [topFolder(path), ...USES[topFolder(path)]].includes(topFolder(target));
  expect(arrows.length).toBeGreaterThan(imports.size);
  expect(arrows.filter((arrow) => !allowed(arrow))).toEqual([]);
});

test('no file imports itself, however indirectly', () => {
  const reaches = (path: string) => {
    const found = new Set(imports.get(path));
    for (const each of found) for (const next of imports.get(each) ?? []) found.add(next);
    return found;
  };
  expect([...imports.keys()].filter((path) => reaches(path).has(path))).toEqual([]);
});
