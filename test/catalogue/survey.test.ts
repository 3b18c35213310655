import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { convert, dimensions, findUnit, UnitError, unitsOf } from '../../generated/index.js';
import { relativeError } from '../support/units.js';
import { askCldr, askUcum, CLDR_UNITS, type Claim, UNITSNET_QUANTITIES, unitsnetUnits } from './sources.js';

const lists = parse(readFileSync(new URL('disagreements.yaml', import.meta.url), 'utf8'));
const listed = (name: string): string[] => lists[name].flatMap(({ units }) => units).sort();

/** unitsnet-js and CLDR write many constants to seven digits. */
const SEVEN_DIGITS = 5e-7;

function verdict(text: string, claims: Claim[], tolerance = SEVEN_DIGITS) {
  try {
    return claims.every(({ reading, value, unit }) => relativeError(convert(reading, text, unit), value) < tolerance)
      ? 'same'
      : 'different';
  } catch (error) {
    if (error instanceof UnitError) return 'refused';
    throw error;
  }
}

const abbreviations = UNITSNET_QUANTITIES.flatMap(unitsnetUnits)
  .filter(({ text }) => text && text !== 'undefined')
  .map(({ name, text, claims }) => ({ name, verdict: verdict(text, claims) }));

test("at least 80% of unitsnet-js's abbreviations convert to the same result", () => {
  expect(abbreviations.length).toBeGreaterThan(1600);
  expect(abbreviations.filter((each) => each.verdict === 'same').length / abbreviations.length).toBeGreaterThanOrEqual(
    0.8,
  );
});

test('those that give another result are exactly the listed ones', () => {
  expect(
    abbreviations
      .filter((each) => each.verdict === 'different')
      .map(({ name }) => name)
      .sort(),
  ).toEqual(listed('unitsnet'));
});

// Where we spell the base unit differently, or only where the dimension is given.
const BASE_SPELLINGS = { Vac: 'V', Vdc: 'V', 'Cd/m²': 'cd/m²' };

test.each(UNITSNET_QUANTITIES)('the quantity %s has a dimension', (quantity) => {
  const base = unitsnetUnits(quantity)[0].claims[0].unit;
  const text = BASE_SPELLINGS[base] ?? base;
  const fits = (dimension: string) =>
    verdict(text, [{ reading: 1, value: 0, unit: unitsOf(dimension)[0].id }]) !== 'refused';
  expect(findUnit(text) ?? dimensions.find(fits)).toBeDefined();
});

const CLDR_NAMES = {
  'arc-minute': 'arcminute',
  'arc-second': 'arcsecond',
  'british-thermal-unit': 'Btu_th',
  'british-thermal-unit-it': 'Btu',
  'bu-jp': 'tsubo',
  'calorie-it': 'cal_IT',
  'cup-imperial': 'imperial cup',
  'cup-jp': 'Japanese cup',
  'cup-metric': 'metric cup',
  'day-person': 'day',
  'dessert-spoon-imperial': 'imperial dessert spoon',
  dram: 'fluid dram',
  drop: 'US drop',
  'fluid-ounce-imperial': 'imp fl oz',
  'fluid-ounce-metric': 'metric fluid ounce',
  foodcalorie: 'Cal',
  'gallon-imperial': 'imp gal',
  'gasoline-energy-density': 'GGE/gal',
  'jo-jp': 'jo',
  'light-speed': 'speed of light',
  'mile-scandinavian': 'smi',
  'month-person': 'month',
  ofglucose: 'MILLIGRAM_OF_GLUCOSE_PER_DECILITER·dL/mg',
  'ounce-troy': 'ozt',
  part: 'unity',
  'pint-imperial': 'imp pt',
  'pint-metric': 'metric pint',
  'quart-imperial': 'imp qt',
  'ri-jp': 'ri',
  'se-jp': 'se',
  shaku: 'volume shaku',
  'shaku-cloth': 'cloth shaku',
  'shaku-length': 'shaku',
  'therm-us': 'therm',
  'to-jp': 'Japanese to',
  'week-person': 'week',
  'year-person': 'year',
};

test("CLDR's convertible units agree, but for the listed ones", () => {
  const verdicts = CLDR_UNITS.filter((id) => !listed('absent').includes(id)).map((id) => [
    id,
    verdict(CLDR_NAMES[id] ?? id, askCldr(id)),
  ]);
  const having = (wanted: string) =>
    verdicts
      .filter(([, found]) => found === wanted)
      .map(([id]) => id)
      .sort();
  expect(having('different')).toEqual(listed('cldr'));
  expect(having('refused')).toEqual(listed('modelled'));
});

test.each(listed('ucum'))('UCUM still disagrees on %s', (entry) => {
  const [id, code] = entry.split(' ');
  expect(verdict(id, askUcum(code), 1e-12)).toBe('different');
});

// NIST SP 811, appendix B.8, as transcribed in the R package NISTunits: rows that only an expression covers.
test.each([
  ['Btu·in/(h·ft²·°F)', 'W/(m·K)', 0.1442279],
  ['Btu_th/(h·ft²·°F)', 'W/(m²·K)', 5.674466],
  ['Btu/°R', 'J/K', 1899.101],
  ['cal/(cm²·min)', 'W/m²', 697.3333],
  ['cd/in²', 'cd/m²', 1550.003],
  ['in³/min', 'm³/s', 2.731177e-7],
  ['°F·h/Btu', 'K/W', 1.895634],
  ['°F·h·ft²/(Btu·in)', 'm·K/W', 6.933472],
  ['ft·lbf/h', 'W', 3.766161e-4],
  ['ft⁴', 'm⁴', 8.630975e-3],
  ['gal/(hp·h)', 'm³/J', 1.410089e-9],
  ['kgf·s²/m', 'kg', 9.80665],
  ['oz/imp gal', 'g/L', 6.236023],
  ['pdl·s/ft²', 'Pa·s', 1.488164],
  ['lbf·ft/in', 'N·m/m', 53.37866],
  ['lb/(ft·h)', 'Pa·s', 4.133789e-4],
  ['lb/in²', 'kg/m²', 703.0696],
  ['slug/ft³', 'kg/m³', 515.3788],
  ['long ton/yd³', 'kg/m³', 1328.939],
  ['ton/h', 'kg/s', 0.2519958],
  ['survey acre·survey foot', 'm³', 1233.489],
  ['survey mile²', 'm²', 2589998],
])('1 %s in %s is %d', (from, to, figure) => {
  expect(Number(convert(1, from, to).toPrecision(7))).toBe(figure);
});
