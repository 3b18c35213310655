// What can be imported from the built package.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { editor, exportedNames, optionNames } from '../support/compiler.js';
import { linkedProject, output, ROOT, writeFiles } from '../support/project.js';
import { folderOf, RELEASES, recorded } from './releases.js';

const declarationsOf = (name: string) =>
  join(ROOT, name === 'unitsmith' ? 'dist/generated/index.d.ts' : `dist/entries/${name.split('/')[1]}.d.ts`);

test.each(Object.entries(recorded('exports')))('%s keeps its exports', (name, names) => {
  expect(exportedNames(declarationsOf(name))).toEqual(expect.arrayContaining(names));
});

test.each(Object.entries(recorded('options')))('%s keeps its options', (name, types) => {
  const kept = Object.entries(types).map(([type, options]) => [type, expect.arrayContaining(options)]);
  expect(optionNames(declarationsOf(name))).toMatchObject(Object.fromEntries(kept));
});

test('every dimension and every pack keeps its entry point', () => {
  const require = createRequire(join(linkedProject(), 'main.js'));
  const entryPoints = {
    ...Object.fromEntries(Object.keys(recorded('classes')).map((name) => [name, [name]])),
    ...recorded('entry-points'),
  };
  for (const [name, dimensions] of Object.entries(entryPoints))
    expect(require(`unitsmith/${name}`).dimensions).toEqual(expect.arrayContaining(dimensions));
  for (const tag of Object.keys(recorded('packs'))) expect(require(`unitsmith/locales/${tag}`).default.tag).toBe(tag);
});

test.each(RELEASES)('a program written against %s compiles and runs', (release) => {
  const folder = linkedProject();
  const program = readFileSync(join(folderOf(release), 'program.ts'), 'utf8');
  expect(editor(folder, { target: 'es2022' }).errors(program.split('\n')).flat()).toEqual([]);
  writeFiles(folder, { 'program.mjs': transformSync(program, { loader: 'ts' }).code });
  expect(output(folder, process.execPath, 'program.mjs')).toBe('');
});
