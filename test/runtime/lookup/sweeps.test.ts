import { expect, test } from 'vitest';
import { convert, dimensions, findUnit, tryParse, UnitError, unit, unitsOf } from '../../../generated/index.js';
import { builtInCatalogue } from '../../../generator/pipeline/load.js';
import { ALL_UNITS } from '../../support/units.js';

const symbolsOf = (each) => [each.symbol, ...(each.otherSymbols ?? [])];
const lettersOf = (text) => [...text.normalize('NFKC').replace('μ', 'u')];
const swapped = (letter) => (letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase());

test('a change of case never gives a unit of another size, unless the text is declared so', () => {
  const wrong = [];
  let repaired = 0;
  for (const each of ALL_UNITS) {
    const declared = unitsOf(each).flatMap((other) => [...symbolsOf(other), ...(other.informal ?? []), other.id]);
    const names = unitsOf(each).flatMap((other) => [other.singular, other.plural, ...(other.otherNames ?? [])]);
    const known = new Set(declared.map((text) => lettersOf(text).join('')));
    for (const letters of symbolsOf(each)
      .filter(({ length }) => length < 9)
      .map(lettersOf)) {
      const one = letters.map((_, at) => letters.map((letter, i) => (i === at ? swapped(letter) : letter)).join(''));
      for (const text of new Set([...one, letters.join('').toUpperCase(), letters.join('').toLowerCase()])) {
        if (known.has(text) || names.includes(text.toLowerCase())) continue;
        const { ok, value } = tryParse(`2 ${text}`, each);
        repaired += Number(ok);
        // In an expression each word may be right as typed: Mg/L is megagrams.
        // A capital B is the byte, and Mm the megameter, whatever else is repaired.
        const isAsTyped = (text.endsWith('B') && value === 16) || text.endsWith(' Mm');
        if (ok && value !== 2 && !isAsTyped && !isExpression(text, each, value))
          wrong.push(`${text} for ${each.id}: ${value}`);
      }
    }
  }
  expect(wrong).toEqual([]);
  expect(repaired).toBeGreaterThan(2000);
});

function isExpression(text, to, value) {
  try {
    return convert(2, text, to) === value;
  } catch {
    return false;
  }
}

test('a repair never turns a small prefix into a large one, or back, in text with small letters', () => {
  const twins = { milli: ['m', 'M'], pico: ['p', 'P'], mega: ['M', 'm'], peta: ['P', 'p'] };
  const wrong = ALL_UNITS.flatMap((each) => {
    const [own, other] = twins[each.singular.match(/^(?:milli|pico|mega|peta)/)?.[0]] ?? [];
    const text = other + each.symbol.slice(1);
    // There is no millibit, and MmHg is no prefix on a unit.
    const isImpossible =
      ['information', 'data-rate'].includes(each.dimension) || !findUnit(each.symbol.slice(1), each.dimension);
    if (
      each.symbol[0] !== own ||
      !/[a-z]/.test(text) ||
      isImpossible ||
      [...symbolsOf(each), ...(each.informal ?? [])].includes(text)
    )
      return [];
    return tryParse(`2 ${text}`, each).value === 2 ? [text] : [];
  });
  expect(wrong).toEqual([]);
});

test('no expression or look-up crosses between two kinds of one family', () => {
  const kinded = [...builtInCatalogue().dimensions.values()].filter(({ kind }) => kind.size);
  const clash = (a, b) => [...a.kind].some(([family, which]) => (b.kind.get(family) ?? which) !== which);
  const crossings = [];
  let tried = 0;
  for (const from of kinded) {
    const others = kinded.filter((to) => clash(from, to)).map(({ name }) => name);
    for (const { id } of unitsOf(from.name).filter(({ base }) => !base)) {
      for (const text of [`10 ${id}`, `${id}/h`, `${id}·h`, `${id}·cm²`, `${id}·s/s`]) {
        for (const name of others) {
          tried++;
          if (findUnit(text, name) || converts(text, unitsOf(name)[0])) crossings.push(`${text} to ${name}`);
        }
        if (others.includes(findUnit(text)?.dimension)) crossings.push(text);
      }
    }
  }
  expect(crossings).toEqual([]);
  expect(tried).toBeGreaterThan(1000);
});

function converts(from, to) {
  try {
    return convert(1, from, to) !== undefined;
  } catch (error) {
    if (error instanceof UnitError) return false;
    throw error;
  }
}

test('every unit comes back from JSON', () => {
  expect(JSON.parse(JSON.stringify(ALL_UNITS)).map((id) => unit(id))).toEqual(ALL_UNITS);
});

test('a system changes the meaning only of spellings that it is meant to', () => {
  const changed = (system) =>
    dimensions.flatMap((name) =>
      unitsOf(name)
        .filter((each) => tryParse(`2 ${each.symbol}`, each, { system }).value !== 2)
        .map(({ symbol }) => symbol),
    );
  expect(changed('us')).toEqual([]);
  expect(changed('binary').sort()).toEqual(['kB', 'MB', 'GB', 'TB', 'PB', 'EB', 'kB/s', 'MB/s', 'GB/s', 'TB/s'].sort());
  expect(changed('metric')).toEqual(['gr/gal', 'gr', 'ton', 'cup', 'tbsp', 'tsp']);
});
