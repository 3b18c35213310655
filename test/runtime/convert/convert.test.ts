import { describe, expect, test } from 'vitest';
import {
  CELSIUS,
  convert,
  convertAll,
  converter,
  FAHRENHEIT,
  FOOT,
  INCH,
  KILOGRAM,
  METER,
  NEWTON_METER,
} from '../../../generated/index.js';
import { failure } from '../../support/units.js';

test.each([
  [1, 'ft', 'in', 12],
  [4, 'ft', 'm', 1.2192],
  [5.5, 'mm', 'cm', 0.55],
  [609.6, 'm', 'ft', 2000],
  [1.005, 'km', 'm', 1005],
  [32, '°F', '°C', 0],
  [212, 'F', 'C', 100],
  [20, 'degC', 'degF', 68],
  [273.15, 'K', '°C', 0],
  [0, '°C', 'K', 273.15],
  [-40, '℃', '℉', -40],
  [12.3, 'Δ°C', 'Δ°F', 22.14],
  [1, 'gal', 'L', 3.785411784],
  [1, 'imperial gallon', 'L', 4.54609],
  [1000, 'kg', 't', 1],
  [1, 'kB', 'B', 1000],
  [1, 'KiB', 'B', 1024],
  [1, 'in/min', 'mm/h', 1524],
  [0, 'psig', 'atm', 1],
  [60, 'rpm', 'Hz', 1],
  [60, 'rpm', '°/s', 360],
  [1, FOOT, 'in', 12],
  [12, 'in', FOOT, 1],
  [1, 'FOOT', 'Inches', 12],
  [1, 'Kilometres', 'm', 1000],
  [1, 'light year', 'light-years', 1],
  [1, 'µm', 'nm', 1000],
  [1, 'μm', 'nm', 1000],
  [1, 'um', 'nm', 1000],
  [1, 'k\u2126', '\u03a9', 1000],
  [1, 'Mbar', 'mbar', 1e9],
  [1, 'pt', 'cup', 2],
  [72, 'pt', 'in', 1],
  [3, 'pt', 'pt', 3],
  [1, 'F', 'mF', 1000],
  [1, 'g', 'm/s²', 9.80665],
  [100, 'rad', 'Gy', 1],
  [1048576n, 'B', 'MiB', 1n],
  [20n, 'h', 'min', 1200n],
  [212n, '°F', '°C', 100n],
  [10n ** 30n, 'ft', 'in', 12n * 10n ** 30n],
  [2n, 'rev', '°', 720n],
  [30n, 'dBm', 'W', 1n],
  [1000n, 'W', 'dBm', 60n],
  [35n, 'dBm', 'dBW', 5n],
  [5n, 'L/100 km', 'km/L', 20n],
  [0n, '°', 'rad', 0n],
  [null, 'ft', 'm', null],
  [undefined, 'ft', 'm', undefined],
  [Number.NaN, '°C', '°F', Number.NaN],
  [-Infinity, '°C', '°F', -Infinity],
  [Infinity, 'ft', 'm', Infinity],
  [0, 'mpg', 'L/100 km', Infinity],
  [Infinity, 'mpg', 'L/100 km', 0],
])('%s %s in %s is %s', (value, from, to, expected) => {
  expect(convert(value, from, to)).toBe(expected);
});

test.each([
  [9280, 'm²', 'ft2', 99889.0886670662, 9],
  [35, 'mpg', 'L/100 km', 6.7204167, 7],
  [2, 'mW', 'dBm', 3.0103, 4],
  [2, 'V', 'dBV', 6.0206, 4],
  [1, 'Btu/(h·ft²·°F)', 'W/(m^2*K)', 5.678263, 6],
])('%d %s in %s is about %d', (value, from, to, expected, decimals) => {
  expect(convert(value, from, to)).toBeCloseTo(expected, decimals);
});

describe('expressions', () => {
  test.each([
    ['kW·h', 'MJ', 3.6],
    ['kW h', 'MJ', 3.6],
    ['kW*h', 'MJ', 3.6],
    ['m2', 'cm^2', 1e4],
    ['1/s', 'Hz', 1],
    ['/min', 'h⁻¹', 60],
    ['m^-1', 'km^(-1)', 1000],
    ['kg m-3', 'g/L', 1],
    ['W/m·K', 'W/(m*K)', 1],
    ['W/m*K', 'K·W/m', 1],
    ['m/s/s', 'cm/s2', 100],
    ['fl oz/min', 'tbsp/min', 2],
    ['mmH2O/s', 'Pa/s', 9.80665],
    ['miles per day', 'ft/h', 220],
    ['L/100km', 'mL/km', 10],
    ['kg·m⁵/A³', 'g·m^5/A^3', 1000],
    ['1/12 ft', 'in', 1],
    ['pi rad', '°', 180],
    ['°F/s', 'K/min', 100 / 3],
    ['J/kg', 'Gy', 1],
    ['J/kg', 'Sv', 1],
    ['N·m', 'J', 1],
    ['N*m', NEWTON_METER, 1],
    ['pt/s', 'cup/s', 2],
    ['pt/s', 'in/s', 1 / 72],
    ['m/km', '%', 0.1],
    ['(m)', 'cm', 100],
  ])('1 %s in %s is %d', (from, to, expected) => {
    expect(convert(1, from, to)).toBe(expected);
  });

  test.each([
    ['m/', 'missing at the end'],
    ['(m/s', 'never closed'],
    ['m^1.5', 'whole number'],
    ['m^999', 'beyond ±400'],
    ['km^400·km^400', 'limits'],
    ['0 m', 'above zero'],
    ['-1 m', 'above zero'],
    ['2,5 m', 'comma'],
    ['42', 'names no unit'],
    ['dBm/s', 'logarithmic'],
    ['m²/metr', 'Did you mean "m²/meter"?'],
    [`${'('.repeat(40)}m${')'.repeat(40)}`, 'nested'],
    ['m*'.repeat(501), 'longer than 1000'],
  ])('%s is refused', (text, cause) => {
    expect(failure(() => convert(1, text, 'm'))).toMatchObject({
      code: 'unknown-unit',
      message: expect.stringContaining(cause),
    });
  });
});

test.each([
  [5, 'm', 's', 'incompatible-units', '"m" (length) to "s" (time)'],
  [1, 'Gy', 'Sv', 'incompatible-units', 'different things'],
  [1, NEWTON_METER, 'J', 'incompatible-units', 'NEWTON_METER (torque)'],
  [1, '°C', 'Δ°C', 'incompatible-units', 'temperature-difference'],
  [1, '°C·m/m', '°F', 'incompatible-units', 'a difference'],
  [1, 'rad/s', 'Hz', 'incompatible-units', 'angular-speed'],
  ['5', 'm', 'ft', 'invalid-quantity', '"5"'],
  [{}, 'm', 'ft', 'invalid-quantity', 'object'],
  [Symbol('x'), 'm', 'ft', 'invalid-quantity', 'Symbol(x)'],
  [null, 'm', 's', 'incompatible-units', 'length'],
  [1, 'metr', 'ft', 'unknown-unit', 'Did you mean "meter"?'],
  [1, 'KG', 'lb', 'unknown-unit', 'Did you mean "kg"?'],
  [1, 'm', undefined, 'unknown-unit', 'undefined'],
  [1, Object.create(null), 'm', 'unknown-unit', 'a unit class or a spelling'],
  [1024n, 'B', 'MiB', 'inexact', '1024 "B"'],
  [180n * 10n ** 60n, '°', 'rad', 'inexact', 'whole'],
  [305n, 'dBW', 'W', 'inexact', 'whole'],
  [0n, 'mpg', 'L/100 km', 'inexact', 'whole'],
])('failure %#', (value, from, to, code, message) => {
  expect(failure(() => convert(value, from, to))).toMatchObject({
    name: 'UnitError',
    code,
    message: expect.stringContaining(message),
  });
});

describe('converter', () => {
  test('needs no this, and ignores further arguments', () => {
    expect([1, 2, null].map(converter(FOOT, INCH))).toEqual([12, 24, null]);
    expect(converter(CELSIUS, FAHRENHEIT)(37)).toBe(98.6);
  });

  test('refuses spellings, other dimensions and text', () => {
    expect(failure(() => converter('ft', METER)).code).toBe('unknown-unit');
    expect(failure(() => converter(FOOT, KILOGRAM)).code).toBe('incompatible-units');
    expect(failure(() => converter(FOOT, METER)('5')).code).toBe('invalid-quantity');
  });
});

describe('convertAll', () => {
  test('takes any array-like, and leaves it alone', () => {
    const values = Float64Array.of(1, 2);
    for (const input of [values, [1, 2], Int8Array.of(1, 2), { length: 2, 0: 1, 1: 2 }])
      expect(convertAll(input, 'ft', 'in')).toEqual(Float64Array.of(12, 24));
    expect(values).toEqual(Float64Array.of(1, 2));
  });

  test('works in place, and into an overlapping view', () => {
    const values = Float64Array.of(1, 2, 3);
    expect(convertAll(values, 'yd', 'ft', values)).toBe(values);
    convertAll(values.subarray(0, 2), 'ft', 'in', values.subarray(1));
    expect([...values]).toEqual([3, 36, 72]);
  });

  test('writes nothing if anything is wrong', () => {
    const out = Float64Array.of(7, 7);
    expect(failure(() => convertAll([1, '2'], 'ft', 'in', out)).message).toContain('index 1');
    expect(failure(() => convertAll([1, 2, 3], 'ft', 'in', out)).message).toContain('room for 3');
    expect([...out]).toEqual([7, 7]);
    for (const values of [null, 5, '12'])
      expect(failure(() => convertAll(values, 'ft', 'in')).code).toBe('invalid-quantity');
    expect(failure(() => convertAll([1], 'ft', 'in', new Int32Array(1))).code).toBe('invalid-quantity');
  });
});
