// The record allows additions and fails on a change. To correct a wrong result, edit its line and put the reason beside it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import * as exported from '../../generated/index.js';
import { builtInCatalogue } from '../../generator/load.js';
import { editor, exportedNames } from '../support/compiler.js';
import { linkedProject, output, ROOT, writeFiles } from '../support/project.js';
import { formalSpellings, membersOf, writingOf } from './observe.js';
import { recorded } from './recorded.js';

const library = { ...exported };
const [classes, shared, otherCase, writing] = ['classes', 'shared-spellings', 'other-case', 'writing'].map(recorded);

describe.each(Object.keys(classes))('%s', (dimension) => {
  const units = Object.entries(classes[dimension]);
  const ids = units.map(([id]) => id);

  test('keeps its classes, their order and their members', () => {
    const listed = library.unitsOf(dimension);
    expect(listed.filter(({ id }) => ids.includes(id))).toEqual(ids.map((id) => library[id]));
    for (const [id, members] of units) {
      const kept = Object.entries(members).map(([key, value]) => [
        key,
        Array.isArray(value) ? expect.arrayContaining(value) : value,
      ]);
      expect(membersOf(library[id]), id).toMatchObject(Object.fromEntries(kept));
      expect([library[id].id, library[id].dimension, library[id].standard.id]).toEqual([id, dimension, ids[0]]);
    }
  });

  test('keeps the meaning of every spelling', () => {
    for (const [id, members] of units) {
      const formal = formalSpellings(id, members);
      for (const text of [...formal, ...(members.informal ?? []), ...(otherCase[dimension]?.[id] ?? [])]) {
        expect(library.findUnit(text, dimension)?.id, text).toBe(id);
        expect(library.parse(`2 ${text}`, library[id]), text).toBe(2);
      }
      for (const text of formal) {
        const alone = Object.hasOwn(shared, text) ? shared[text] : id;
        if (alone) expect(library.findUnit(text)?.id, text).toBe(alone);
        expect(library.convert(2, text, library[id]), text).toBe(2);
      }
    }
  });

  test('is written as it was', () => {
    expect(Object.fromEntries(ids.map((id) => [id, writingOf(library, library[id])]))).toEqual(writing[dimension]);
  });
});

test.each([
  ['unitsmith', 'dist/generated/index.d.ts'],
  ['unitsmith/generator', 'dist/generator/index.d.ts'],
])('%s keeps its exports', (name, path) => {
  expect(exportedNames(join(ROOT, path))).toEqual(expect.arrayContaining(recorded('exports')[name]));
});

test('a program written against the release compiles and runs', () => {
  const folder = linkedProject();
  const program = readFileSync(join(import.meta.dirname, 'program.ts'), 'utf8');
  expect(editor(folder, { target: 'es2022' }).errors(program.split('\n')).flat()).toEqual([]);
  writeFiles(folder, { 'program.mjs': transformSync(program, { loader: 'ts' }).code });
  expect(output(folder, process.execPath, 'program.mjs')).toBe('');
});

test("a unit that the release did not have gives way to a user's", () => {
  const added = [...builtInCatalogue().units.values()].filter(({ id, dimension }) => !classes[dimension]?.[id]);
  expect(added.filter(({ yields }) => !yields).map(({ id }) => id)).toEqual([]);
});
