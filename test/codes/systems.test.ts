import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { cldr, ucum, unece } from '../../generated/codes/index.js';
import * as units from '../../generated/index.js';
import { askCldr, CLDR_UNITS } from '../catalogue/sources.js';
import { ALL_UNITS, failure, relativeError } from '../support/units.js';
import { attempt } from './attempt.js';
import { cldrDisagrees, UNECE_MISPRINTS } from './disagreements.js';

const { convert, convertAll, format, parse } = units;
const SYSTEMS = { ucum, unece, cldr };

test.each([
  ['ucum', '[lb_av]', 'POUND'],
  ['ucum', 'ug', 'MICROGRAM'],
  ['ucum', 'mm[Hg]', 'MILLIMETER_OF_MERCURY'],
  ['ucum', 'Cel', 'CELSIUS'],
  ['ucum', 'km/h', 'KILOMETER_PER_HOUR'],
  ['ucum', 'ku', 'KILODALTON'],
  ['ucum', 'N.m', 'NEWTON_METER'],
  ['ucum', 'min/km', 'MINUTE_PER_KILOMETER'],
  ['unece', 'KGM', 'KILOGRAM'],
  ['unece', 'C62', 'UNITY'],
  ['unece', 'KWH', 'KILOWATT_HOUR'],
  ['cldr', 'mile-per-hour', 'MILE_PER_HOUR'],
  ['cldr', 'square-kilometer', 'SQUARE_KILOMETER'],
  ['cldr', 'liter-per-100-kilometer', 'LITER_PER_100_KILOMETERS'],
])('in %s, %s and %s lead to each other', (system, code, id) => {
  expect(SYSTEMS[system].unit(code)).toBe(units.unit(id));
  expect(SYSTEMS[system].code(units.unit(id))).toBe(code);
});

test.each([
  ['ucum', 'ml', 'MILLILITER'],
  ['ucum', 's-1.m', 'METER_PER_SECOND'],
  ['ucum', 'mg{creat}/dL', 'MILLIGRAM_PER_DECILITER'],
  ['unece', 'H87', 'UNITY'],
  ['cldr', 'pow2-meter', 'SQUARE_METER'],
])('in %s, %s is %s too', (system, code, id) => {
  expect(SYSTEMS[system].find(code)).toBe(units.unit(id));
});

test.each(Object.keys(SYSTEMS))('a code that %s writes reads back with the same size', (name) => {
  const system = SYSTEMS[name];
  const coded = ALL_UNITS.filter(system.code);
  expect(coded.length).toBeGreaterThan(550);
  expect(coded.filter((unit) => convert(7, system.unit(system.code(unit)), unit) !== 7)).toEqual([]);
});

test.each([
  ['ucum', 'mg/kg/d', 'mg/kg/d'],
  ['ucum', 'kg/(m·s)', 'kg/m/s'],
  ['ucum', '°F/h', '[degR]/h'],
  ['ucum', 'pint', '[pt_us]'],
  ['ucum', 'furlong', undefined],
  ['unece', 'g/d', 'F26'],
  ['unece', 'g/wk', undefined],
  ['cldr', 'kg/(m·s²)', 'kilogram-per-meter-square-second'],
])('%s writes %s as %s', (system, text, code) => {
  expect(SYSTEMS[system].code(text)).toBe(code);
});

test.each([
  ['ucum', 4.5, '10*3/uL', '10*9/L', 4.5],
  ['ucum', 3, 'N.m', 'J', 3],
  ['ucum', 1, 'ft', 'g', 1e-9],
  ['ucum', 6, 'm/s.h', 'km', 21.6],
  ['ucum', 6, '/m.s', 's/cm', 0.06],
  ['ucum', 2, 'k[IU]/L', '[iU]/mL', 2],
  ['ucum', 2, '[CFU]/mL', '[CFU]/L', 2000],
  ['ucum', 37, 'Cel', '[degF]', 98.6],
  ['ucum', 500, 'mCel', 'K', 273.65],
  ['ucum', 7, '[pH]', 'nmol/L', 100],
  ['ucum', 2, 'B[V]', 'V', 10],
  ['ucum', 0, 'dB[V]', 'dB[mV]', 60],
  ['ucum', 100, '%[slope]', 'deg', 45],
  ['ucum', 1, 'mm[Hg]', 'Pa', 133.322],
  ['ucum', 5n, 'kg', 'g', 5000n],
  ['ucum', null, 'kg', 'g', null],
  ['unece', 2, 'DZN', 'H87', 24],
  ['unece', 1, 'GRO', 'DZN', 12],
  ['unece', 1, 'LBR', 'KGM', 0.45359237],
  ['unece', 20, 'CEL', 'FAH', 68],
  ['cldr', 5, 'liter-per-100-kilometer', 'kilometer-per-liter', 20],
  ['cldr', 1, 'kibibyte', 'bit', 8192],
  ['cldr', 9, 'fahrenheit-per-hour', 'celsius-per-hour', 5],
  ['cldr', 1, 'part-per-1e6', 'percent', 0.0001],
])('%s converts %s %s to %s', (system, value, from, to, expected) => {
  expect(SYSTEMS[system].convert(value, from, to)).toBe(expected);
});

test.each([
  ['ucum', 'mol', '1', 'amount-of-substance'],
  ['ucum', 'meq/L', 'mmol/L', 'charge of the ion'],
  ['ucum', '[IU]', "[arb'U]", 'its own kind'],
  ['ucum', '[CFU]', '1', 'its own kind'],
  ['ucum', 'ph', 'lx', 'phot'],
  ['unece', 'KVA', 'KWT', 'different things'],
  ['unece', 'A95', 'D13', 'different things'],
  ['cldr', 'beaufort', 'knot', 'Beaufort'],
])('%s does not convert %s to %s', (system, from, to, cause) => {
  const error = failure(() => SYSTEMS[system].convert(1, from, to));
  expect([error.code, error.message]).toEqual(['incompatible-units', expect.stringContaining(cause)]);
});

test.each([
  ['ucum', 'KG', '"KG"'],
  ['ucum', 'mmHg', 'Did you mean "mm[Hg]"?'],
  ['ucum', 'mg ', 'Did you mean "mg"?'],
  ['ucum', 'k[lb_av]', 'takes no prefix'],
  ['ucum', '10mg', '10.mg'],
  ['ucum', 'Cel/h', '"Cel" is no multiple'],
  ['ucum', 'µg/L', 'ASCII'],
  ['ucum', '(m', 'never closed'],
  ['ucum', 'm/0', 'above zero'],
  ['ucum', '', 'empty'],
  ['ucum', '__proto__', '"__proto__"'],
  ['ucum', null, 'expected text'],
  ['unece', 'kg', 'Did you mean "KGM"?'],
  ['unece', 'SET', '"SET"'],
  ['cldr', 'foot-and-inch', 'mixed unit'],
  ['cldr', 'meter-per', 'missing'],
])('%s refuses %j', (name, code, cause) => {
  const { unit, find, isValid } = SYSTEMS[name];
  const error = failure(() => unit(code));
  expect([error.code, error.message]).toEqual(['unknown-unit', expect.stringContaining(cause)]);
  expect([find(code), isValid(code)]).toEqual([undefined, false]);
});

test('codes are no spellings', () => {
  for (const code of ['[lb_av]', 'KGM', 'C62']) expect(units.findUnit(code)).toBeUndefined();
});

describe('a flyweight', () => {
  const { unit } = ucum;

  test('is taken as an expression is', () => {
    expect(unit('dag')).toBe(unit('dag'));
    expect(convert(3, unit('dag'), 'g')).toBe(30);
    expect(convert(60, unit('/min'), 'Hz')).toBe(1);
    expect(convert(7, unit('[pH]'), 'µmol/L')).toBe(0.1);
    expect(convert(2, unece.unit('DZN'), unit('10*3'))).toBe(0.024);
    expect([...convertAll([1, 2], unit('k[IU]/dL'), unit('[IU]/mL'))]).toEqual([10, 20]);
    expect(parse('1 lb', unit('dag'))).toBe(45.359237);
    expect(format(2, unit('mg/kg/d'))).toBe('2 mg/(kg·d)');
    expect(ucum.code(unit('10*3/uL'))).toBe('10*3/uL');
    expect(ucum.code(unece.unit('F26'))).toBe('g/d');
  });

  test('is not shown as a spelling of another unit', () => {
    expect(format(2, unit('ft'))).toBe('2 ft (ucum)');
  });

  test('keeps its kind', () => {
    expect(failure(() => convert(1, unit('Gy/min'), unit('Sv/min'))).code).toBe('incompatible-units');
    expect(failure(() => convert(1, unit('[CFU]'), unit('[PFU]'))).code).toBe('incompatible-units');
  });

  test('has a true factor, with a dimension or without', () => {
    expect(units.METER.convert(unit('[smoot]').value(1))).toBeCloseTo(1.7018, 12);
    expect(unit('[CFU]/mL').convert(unit('[CFU]/L').value(1))).toBeCloseTo(0.001, 15);
  });
});

describe('via', () => {
  test.each([
    ['ucum', 5.5, 'mmol/L', 'mg/dL', '180.156 g/mol', 99.0858],
    ['ucum', 4, 'meq/L', 'mmol/L', '2 eq/mol', 2],
    ['ucum', 4, 'mosm/L', 'mmol/L', '2 Osm/mol', 2],
    ['ucum', 1000, '[IU]', 'ug', '40 [IU]/ug', 25],
    ['ucum', 2, 'mg/kg/d', 'mg/d', { value: 70, unit: units.KILOGRAM }, 140],
    ['ucum', 2, 'mL', '[CFU]', { value: 5, unit: '[CFU]/uL' }, 10_000],
    ['ucum', 1, 'L', 'mol', ['0.9 g/mL', '18 g/mol'], 50],
    ['ucum', 1, 'mm[Hg]', 'N', '1 m2', 133.322],
    ['ucum', 1, 'L', 'mL', '0.9 g/mL', 1000],
    ['ucum', 0, 'Cel', 'K', '0.9 g/mL', 273.15],
    ['unece', 2, 'LTR', 'KGM', '0.9 kg/L', 1.8],
    ['unece', 2, 'MTQ', 'TNE', '900 KMQ', 1.8],
    ['cldr', 2, 'cup', 'gram', '125 g/cup', 250],
  ])('%s converts %s %s to %s via %j', (system, value, from, to, via, expected) => {
    expect(SYSTEMS[system].convert(value, from, to, { via })).toBe(expected);
  });

  test.each([
    ['mmol/L', 'mg/dL', '3 V', 'incompatible-units'],
    ['mmol/L', 'mg/dL', [], 'incompatible-units'],
    ['Cel', 'J', '4 J/K', 'incompatible-units'],
    ['[pH]', 'g/L', '1 g/mol', 'incompatible-units'],
    ['Gy', 'Sv', '20 Sv/Gy', 'incompatible-units'],
    ['L', 'm2', '2 ft', 'ambiguous-unit'],
    ['L', 'g', '2 apples', 'unknown-unit'],
    ['L', 'g', '1-2 [lb_av]/L', 'invalid-quantity'],
  ])('refuses %s to %s via %j', (from, to, via, code) => {
    expect(failure(() => ucum.convert(1, from, to, { via })).code).toBe(code);
  });

  test('sees a link that has changed', () => {
    const via = { value: 2, unit: 'g/mL' };
    expect(ucum.convert(1, 'mL', 'g', { via })).toBe(2);
    via.value = 3;
    expect(ucum.convert(1, 'mL', 'g', { via })).toBe(3);
  });
});

test.each([...UNECE_MISPRINTS])('in unece, %s is %s, whatever is printed', (code, size) => {
  const [, value, unit] = /^(\S+) (.+)$/.exec(size);
  expect(relativeError(convert(1, unece.unit(code), unit), Number(value))).toBeLessThan(1e-12);
});

describe("CLDR's own data", () => {
  test('every simple unit has its size', () => {
    const { convertUnits } = createRequire(import.meta.url)('cldr-core/supplemental/units.json').supplemental;
    const differing = CLDR_UNITS.filter((id) => {
      const { _baseUnit, _special } = convertUnits[id];
      // Our reading of that data counts items in moles.
      const ours = ({ reading }) => attempt(() => cldr.convert(reading, id, _baseUnit.replace('item', 'mole')));
      return _special || !askCldr(id).every((claim) => relativeError(ours(claim), claim.value) < 1e-6);
    });
    expect(new Set(differing)).toEqual(cldrDisagrees());
  });

  test('every unit that Intl has is a class', () => {
    expect(Intl.supportedValuesOf('unit').filter((id) => !ALL_UNITS.includes(cldr.unit(id)))).toEqual([]);
  });
});

test.each([
  // 0.45359237 kg × 9.80665 m/s² over (0.0254 m)², and times 0.3048 m.
  ['pound-per-square-inch', 'kilopascal', 6.894757293168361],
  ['pound-foot', 'newton-meter', 1.3558179483314003],
  ['metric-ton', 'kilogram', 1000],
  ['milligram-per-deciliter', 'millimole-per-liter', 10 / 180.1557],
  ['meter-per-second-squared', 'meter-per-square-second', 1],
])("CLDR's deprecated %s in %s is %d", (from, to, expected) => {
  expect(relativeError(cldr.convert(1, from, to), expected)).toBeLessThan(1e-12);
});

test("UCUM's [NTU] is Rec 20's NTU", () => {
  expect(unece.code(ucum.unit('[NTU]'))).toBe('NTU');
});

test('a unit that has only a code is written with it', () => {
  expect(format(7.4, ucum.unit('[pH]'))).toBe('7.4 [pH]');
});
