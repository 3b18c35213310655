// The record allows additions and fails on a change. To correct a wrong result, edit its line and put the reason beside it.
import { describe, expect, test } from 'vitest';
import * as codes from '../../generated/codes/index.js';
import * as exported from '../../generated/index.js';
import { builtInCatalogue } from '../../generator/pipeline/load.js';
import { jsonSchema } from '../../generator/read/keys/document.js';
import { pack } from '../support/packs.js';
import { choicesOf, formalSpellings, keysIn, membersOf, wordsOf, writingOf } from './observe.js';
import { addedBy, RELEASES, recorded } from './releases.js';

const library = { ...exported };
const [classes, shared, otherCase, writing] = ['classes', 'shared-spellings', 'other-case', 'writing'].map((name) =>
  recorded(name),
);
const outranked = recorded('outranked-spellings');
const orders = RELEASES.map((release) => addedBy(release, 'order'));

describe.each(Object.keys(classes))('%s', (dimension) => {
  const units = Object.entries(classes[dimension]);
  const ids = units.map(([id]) => id);

  test('keeps its classes, their order and their members', () => {
    const listed = library.unitsOf(dimension);
    for (const order of orders.map((each) => each[dimension]?.split(' ') ?? []))
      expect(listed.filter(({ id }) => order.includes(id))).toEqual(order.map((id) => library[id]));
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
      const informal = (members.informal ?? []).filter((text) => !outranked[id]?.includes(text));
      for (const text of [...formal, ...informal, ...(otherCase[dimension]?.[id] ?? [])]) {
        expect(library.findUnit(text, dimension)?.id, text).toBe(id);
        expect(library.parse(`2.5 ${text}`, library[id]), text).toBe(2.5);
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

test.each(Object.entries(recorded('usages')))('the usages of %s choose as they did', (dimension, usages) => {
  for (const [usage, choices] of Object.entries(usages))
    expect(choicesOf(library, dimension, usage), usage).toBe(choices);
});

test.each(Object.entries(recorded('packs')))('the pack %s keeps its words', (tag, words) => {
  expect(wordsOf(library, pack(tag))).toBe(words);
});

test.each(Object.entries(recorded('codes')))('%s keeps its codes', (name, { written, read }) => {
  const system = { ...codes }[name];
  expect(Object.fromEntries(Object.keys(written).map((id) => [id, system.code(library[id])]))).toEqual(written);
  expect([...Object.values(written), ...read].filter((code) => !system.isValid(code))).toEqual([]);
});

test('a definition file keeps its keys', () => {
  expect(keysIn(jsonSchema())).toEqual(expect.arrayContaining(recorded('keys').keys));
});

test("a unit that the first release did not have gives way to a user's", () => {
  const first = addedBy(RELEASES[0], 'classes');
  const added = [...builtInCatalogue().units.values()].filter(({ id, dimension }) => !first[dimension]?.[id]);
  expect(added.filter(({ yields }) => !yields).map(({ id }) => id)).toEqual([]);
});
