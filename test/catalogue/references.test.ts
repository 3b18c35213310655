import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { convert, dimensions, findUnit, unit } from '../../generated/index.js';
import { builtInCatalogue } from '../../generator/pipeline/load.js';
import { ALL_UNITS, relativeError } from '../support/units.js';
import { askCldr, askMathjs, askUcum, askUnitsnet } from './sources.js';

const { figures, ...libraries } = parse(readFileSync(new URL('references.yaml', import.meta.url), 'utf8'), {
  schema: 'failsafe',
});
const byId = new Map(ALL_UNITS.map((each) => [each.id, each]));
const ASK = {
  ucum: (entry, id) => askUcum(entry, byId.get(id).reciprocal),
  cldr: askCldr,
  unitsnet: askUnitsnet,
  mathjs: askMathjs,
};

test('the catalogue has at least 80 dimensions and 900 units', () => {
  expect(dimensions.length).toBeGreaterThanOrEqual(80);
  expect(ALL_UNITS.length).toBeGreaterThanOrEqual(900);
});

test('every unit has an independent check', () => {
  const checked = new Set([...Object.values(libraries), ...Object.values(figures)].flatMap(Object.keys));
  const unchecked = [...builtInCatalogue().units.values()]
    .filter(({ id, parent }) => !checked.has(parent ?? id))
    .map(({ id }) => id);
  const advice =
    'Add each id to test/catalogue/references.yaml, with a UCUM, CLDR, unitsnet-js or mathjs unit, or a cited figure';
  expect(unchecked, advice).toEqual([]);
});

describe.each(Object.entries(libraries))('%s', (library, entries) => {
  test.each(Object.entries(entries))('%s is %s', (id, written) => {
    const [, entry, digits = 12] = /^(.+?)(?: (\d+))?$/.exec(written);
    for (const { reading, value, unit: target } of ASK[library](entry, id)) {
      expect(relativeError(convert(reading, byId.get(id), target), value)).toBeLessThan(5 * 10 ** -digits);
    }
  });
});

describe.each(Object.entries(figures))('%s', (_, entries) => {
  test.each(Object.entries(entries))('%s is %s', (id, figure) => {
    const [, number, decimals, exponent = 0, target] = /^(\d+\.(\d+)(?:e(-?\d+))?) (.+)$/.exec(figure);
    const halfDigit = 0.5 * 10 ** (Number(exponent) - decimals.length);
    expect(Math.abs(convert(1, byId.get(id), target) - Number(number))).toBeLessThanOrEqual(halfDigit);
  });
});

test("each prefixed unit is its parent times CLDR's value of the prefix", async () => {
  const { unitPrefixes } = (await import('cldr-core/supplemental/units.json')).default.supplemental;
  const prefixed = [...builtInCatalogue().units.values()].filter(({ parent }) => parent);
  expect(prefixed.length).toBeGreaterThan(200);
  for (const { id, parent } of prefixed) {
    const name = id.slice(0, -parent.length).toLowerCase();
    const { _power10, _power2, _symbol } = unitPrefixes[name === 'deca' ? 'deka' : name];
    expect(convert(1, byId.get(id), byId.get(parent)), id).toBe(_power2 ? 2 ** _power2 : Number(`1e${_power10}`));
    expect(findUnit(_symbol + byId.get(parent).symbol, byId.get(id).dimension), id).toBe(byId.get(id));
  }
});

test('a unit that is marked as not exact names its source', () => {
  const sourceOf = (id: string) => builtInCatalogue().units.get(id);
  const yaml = dimensions.flatMap((name) => Object.entries(parse(readFileSync(`units/${name}.yaml`, 'utf8')).units));
  const measured = yaml.filter(([, declaration]) => declaration.exact === false).map(([id]) => id);
  expect(measured).toContain('DALTON');
  expect(measured.filter((id) => !sourceOf(id).source)).toEqual([]);
});

test.each([
  ['gal', 'GALLON'],
  ['qt', 'QUART'],
  ['pint', 'PINT'],
  ['cup', 'CUP'],
  ['fl oz', 'FLUID_OUNCE'],
  ['tbsp', 'TABLESPOON'],
  ['tsp', 'TEASPOON'],
  ['ton', 'SHORT_TON'],
  ['t', 'TONNE'],
  ['cal', 'CALORIE'],
  ['Cal', 'KILOCALORIE'],
  ['Btu', 'BTU'],
  ['hp', 'HORSEPOWER'],
  ['acre', 'ACRE'],
  ['year', 'YEAR'],
  ['month', 'MONTH'],
  ['rad', 'RADIAN'],
  ['g', 'GRAM'],
  ['B', 'BYTE'],
  ['K', 'KELVIN'],
  ['m²', 'SQUARE_METER'],
  ['imperial gallon', 'IMPERIAL_GALLON'],
  ['long ton', 'LONG_TON'],
  ['survey foot', 'SURVEY_FOOT'],
  ['kilometres per hour', 'KILOMETER_PER_HOUR'],
])('the bare name %s is %s', (name, id) => {
  expect(unit(name).id).toBe(id);
});
