import { describe, expect, test } from 'vitest';
import { convert, findUnit, parse, parseQuantity, unit } from '../../../generated/index.js';
import { failure } from '../../support/units.js';

test.each([
  ['1 Pg', 'kg', 1e12],
  ['1 Tg', 'kg', 1e9],
  ['100 Kb/s', 'kb/s', 100],
  ['100 mbit', 'kbit', 100000],
  ['100 mbps', 'kb/s', 100000],
  ['500 MS', 'ms', 500],
  ['500 KB', 'B', 500000],
  ['1.2Gi', 'B', 1288490188.8],
  ['100 Mbits/s', 'Mb/s', 100],
  ['1 ¾ C', 'cup', 1.75],
  ['2 T', 'tbsp', 2],
  ['2 t', 'tsp', 2],
  ['2 sq. ft.', 'ft²', 2],
  ['2 fl. oz', 'fl oz', 2],
  ['2 kms', 'm', 2000],
  ['2 gm', 'mg', 2000],
  ['20 degrees C', 'K', 293.15],
  ['20 ° C', 'K', 293.15],
  ['25ºc', 'K', 298.15],
  ['2 N.m', 'N·m', 2],
  ['1 square furlongs', 'acre', 10],
  ['1 cubic km', 'm³', 1e9],
  ['2 m per second squared', 'cm/s²', 200],
  ['1 kilogram per metre second', 'Pa·s', 1],
  ['2 petagrams', 'kg', 2e12],
  ['3 zeptoseconds', 's', 3e-21],
  ['1013 mb', 'hPa', 1013],
  ['2 kg/cm2', 'Pa', 196133],
  ['3 W/m2K', 'W/(m²·K)', 3],
  ['1 CCF', 'ft³', 100],
  ['1 MCF', 'ft³', 1000],
  ['2 sticks of butter', 'tbsp', 16],
  ['500 mEq', 'Eq', 0.5],
  ['２ ｍｇ／Ｌ', 'mg/L', 2],
  ['2 ㎏', 'g', 2000],
  ['2 mg/Kg', 'mg/kg', 2],
  ['2 μMOL/L', 'µmol/L', 2],
  ['2.4 Ghz', 'MHz', 2400],
  ['100 Mhz', 'kHz', 100000],
  ['1 3/4SM', 'mi', 1.75],
  ['1meg', 'Ω', 1e6],
  ['500 gr', 'g', 32.399455],
  ['250 Calories', 'kJ', 1.046],
  ['500 ML', 'L', 5e8],
])('%j in %s is %d', (text, to, expected) => {
  expect(parse(text, to)).toBe(expected);
});

test.each([
  ['10 MT', 'kg', 'ambiguous-unit', /TONNE.*MEGATONNE/],
  ['1 Ms', 's', 'unknown-unit', /"Ms"/],
  ['5 mcal', 'J', 'unknown-unit', /"mcal"/],
  ['100 mb/s', 'Mb/s', 'unknown-unit', /(?=.*"Mb(it)?\/s").*"MB\/s"/],
  ['100 NM3', 'm³', 'ambiguous-unit', /"NM3"/],
  ['30 G', 'B', 'ambiguous-unit', /GIGABYTE.*GIBIBYTE.*system/],
  ["6'371 km", 'km', 'invalid-quantity', /apostrophe.*locale/],
  ['2 TNE', 'kg', 'unknown-unit', /^Unknown unit "TNE"$/],
  ['2 hs', 's', 'unknown-unit', /"hs"/],
  ['2 pcs', 'm', 'unknown-unit', /"pcs"/],
  ['250 10*3/uL', '1/L', 'unknown-unit', /UCUM.*10\^3/],
])('%j in %s is %s', (text, to, code, message) => {
  expect(failure(() => parse(text, to))).toMatchObject({ code, message: expect.stringMatching(message) });
});

test('a normal cubic meter per hour is a standard flow, and no plain one', () => {
  expect(parseQuantity('5 Nm³/h').unit.dimension).not.toBe(unit('m³/h').dimension);
  expect(failure(() => parse('5 Nm³/h', 'm³/h')).code).toBe('incompatible-units');
});

test('a code is no product', () => {
  expect(failure(() => convert(250, '10*3/uL', '10*9/L')).message).toMatch(/UCUM.*10\^3/);
});

test('a rate of absorbed dose is no rate of equivalent dose', () => {
  expect(findUnit('nGy/h')?.dimension).toBe('absorbed-dose-rate');
  for (const from of ['nGy/h', 'nGy/min', '100 Gy/h']) {
    expect(failure(() => convert(1, from, 'nSv/h')).code).toBe('incompatible-units');
  }
});

describe('options', () => {
  test.each([
    ['180', 'cm', { defaultUnit: 'cm' }, 180],
    ['2 m', 'cm', { defaultUnit: 'cm' }, 200],
    ['500 ML', 'L', { among: ['mL', 'L', 'cup'] }, 0.5],
    ['500 gr', 'g', { among: ['g', 'kg'] }, 500],
    ['250 Calories', 'kJ', { among: ['kcal', 'kJ'] }, 1046],
    ['10 MT', 'kg', { among: ['kg', 't'] }, 10000],
    ['6m', 'yr', { among: ['mo', 'yr'] }, 0.5],
    ['2 IN/MIN', 'in/h', { among: ['in/min'] }, 120],
    ['2 kg', 'g', { among: ['m', 'kg'] }, 2000],
    ['1 pint', 'mL', { among: ['pint', 'IMPERIAL_PINT'], system: 'imperial' }, 568.26125],
    ['1 pint', 'mL', { system: 'imperial' }, 568.26125],
    ['1 L', 'mL', { system: 'imperial' }, 1000],
    ['1 gal/min', 'L/min', { system: 'imperial' }, 4.54609],
    ['512 MB', 'B', { system: 'binary' }, 536870912],
    ['30 G', 'B', { system: 'metric' }, 3e10],
    ['30 G', 'B', { system: 'binary' }, 30 * 2 ** 30],
    ['5m', 's', { system: 'metric' }, 300],
    ['2 tons', 'kg', { system: 'metric' }, 2000],
    ["6'371 km", 'km', { locale: 'de-CH' }, 6371],
    ['2 kg', 'kg', { locale: 'dk' }, 2],
  ])('%j in %s with %j is %d', (text, to, options, expected) => {
    expect(parse(text, to, options)).toBe(expected);
  });

  test.each([
    ['2 lb', 'g', { among: ['g', 'kg'] }, 'incompatible-units', /"lb".*"g", "kg"/],
    ['2 apples', 'g', { among: ['g', 'kg'] }, 'unknown-unit', /"g", "kg"/],
    ['2 Mb', 'B', { among: ['MB'] }, 'incompatible-units', /"MB"/],
    ['2 g', 'g', { among: [] }, 'invalid-quantity', /among/],
    ['2 g', 'g', { among: ['m'] }, 'incompatible-units', /among/],
    ['2 g', 'g', { defaultUnit: 'm' }, 'incompatible-units', /defaultUnit/],
    ['2 g', 'g', { system: 'metirc' }, 'unknown-unit', /"metric"/],
    ['5 11', 'in', { defaultUnit: 'in' }, 'invalid-quantity', /no unit/],
    ['1,500 kg', 'kg', { locale: 'dk' }, 'invalid-quantity', /"dk"/],
    ['1.500 kg', 'kg', { locale: 'dk' }, 'invalid-quantity', /"dk"/],
    ['1,500 kg', 'kg', 'de', 'invalid-quantity', /must be an object/],
  ])('%j in %s with %j is %s', (text, to, options, code, message) => {
    expect(failure(() => parse(text, to, options))).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test.each([
    ['2 c', undefined, 'SPEED_OF_LIGHT'],
    ['2 c', { dimension: ['mass', 'volume'] }, 'CUP'],
    ['2 oz', { dimension: ['mass', 'volume'] }, 'OUNCE'],
    ['2 pints', { system: 'imperial' }, 'IMPERIAL_PINT'],
    ['2 ML', { among: ['mL', 'g'] }, 'MILLILITER'],
    ['2', { defaultUnit: 'lb' }, 'POUND'],
  ])('parseQuantity(%j, %j) is in %s', (text, options, id) => {
    expect(JSON.parse(JSON.stringify(parseQuantity(text, options)))).toEqual({ value: 2, unit: id });
  });
});
