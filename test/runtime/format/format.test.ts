import { describe, expect, test } from 'vitest';
import { best, FOOT, format, formatRange, INCH, MILE, split, YARD } from '../../../generated/index.js';
import { failure } from '../../support/units.js';

describe('best', () => {
  test.each([
    [5500, 'm', {}, 5.5, 'KILOMETER'],
    [-6596848, 'W', {}, -6.596848, 'MEGAWATT'],
    [0, 'kg', {}, 0, 'KILOGRAM'],
    [Number.NaN, 'mm', {}, Number.NaN, 'MILLIMETER'],
    [Infinity, 'mm', {}, Infinity, 'MILLIMETER'],
    [1000, 'mm', {}, 1, 'METER'],
    [24, 'in', {}, 2, 'FOOT'],
    [1, 'yd', {}, 91.44, 'CENTIMETER'],
    [1, 'yd', { system: 'us' }, 3, 'FOOT'],
    [1e-12, 'm', {}, 0.001, 'NANOMETER'],
    [1e9, 'm', {}, 1e6, 'KILOMETER'],
    [2048, 'KiB', {}, 2, 'MEBIBYTE'],
    [2048, 'B', { system: 'binary' }, 2, 'KIBIBYTE'],
    [90, 'min', { system: 'us' }, 1.5, 'HOUR'],
    [72, 'in', { among: [MILE, 'in', YARD] }, 2, 'YARD'],
    [16, 'pt', { among: ['gal', 'cup'] }, 2, 'GALLON'],
    [5000, '°C', {}, 5000, 'CELSIUS'],
    [20, 'dBm', {}, 100, 'MILLIWATT'],
    [5000, 'kg·m/s²', {}, 5, 'KILONEWTON'],
  ])('%d %s with %j is %d %s', (value, unit, options, expected, id) => {
    const result = best(value, unit, options);
    expect([result.value, result.unit.id]).toEqual([expected, id]);
  });

  test.each([
    [1, 'm', { system: 'metirc' }, 'unknown-unit', 'Did you mean "metric"?'],
    [1, 'm', { system: 'constructor' }, 'unknown-unit', 'The systems are'],
    [1, 'm', { among: [] }, 'unknown-unit', 'empty'],
    [1, 'm', { among: ['kg'] }, 'incompatible-units', 'mass'],
    [1, 'pt', {}, 'ambiguous-unit', 'PINT'],
    ['1', 'm', {}, 'invalid-quantity', 'number'],
  ])('%j %s with %j fails', (value, unit, options, code, message) => {
    expect(failure(() => best(value, unit, options))).toMatchObject({
      code,
      message: expect.stringContaining(message),
    });
  });
});

describe('split', () => {
  test.each([
    [63, 'in', [FOOT, INCH], [5, 3]],
    [24, 'in', [FOOT, INCH], [2, 0]],
    [-24, 'in', [FOOT, INCH], [-2, 0]],
    [-3, 'in', [FOOT, INCH], [0, -3]],
    [160.02, 'cm', ['ft', 'in'], [5, 3]],
    [1 / 3, 'yd', ['ft', 'in'], [1, 0]],
    [3725.1, 's', ['h', 'min', 's'], [1, 2, 5.1]],
    [12.51, '°', ['°', '′', '″'], [12, 30, 36]],
    [5, 'ft', ['in'], [60]],
    [3, 'pt', ['qt', 'pt'], [1, 1]],
  ])('%d %s', (value, unit, into, expected) => {
    expect(split(value, unit, into)).toEqual(expected);
  });

  test.each([
    [1, 'm', ['in', 'ft'], 'large to small'],
    [1, 'm', ['ft', 'kg'], 'mass'],
    [300, 'K', ['°C', 'mK'], 'do not add'],
    [Number.NaN, 'm', ['ft', 'in'], 'NaN'],
    [1, 'm', 'ft', 'a list'],
  ])('%d %s into %j fails', (value, unit, into, message) => {
    expect(failure(() => split(value, unit, into)).message).toContain(message);
  });
});

describe('format', () => {
  const FEET = { to: [FOOT, INCH] };
  test.each([
    [5500, 'm', { to: 'best' }, '5.5 km'],
    [63, 'in', FEET, '5 ft 3 in'],
    [2, 'ft', { style: 'name' }, '2 feet'],
    [1, 'ft', { style: 'name' }, '1 foot'],
    [3.9999, 'ft', { ...FEET, maximumFractionDigits: 0 }, '4 ft 0 in'],
    [999950, 'B', { to: 'best', maximumFractionDigits: 1 }, '1 MB'],
    [999940, 'B', { to: 'best', maximumFractionDigits: 1 }, '999.9 kB'],
    [59.96, 's', { to: 'best', maximumSignificantDigits: 3 }, '1 min'],
    [-999.9999, 'm', { to: 'best' }, '-1 km'],
    [7199.7, 's', { to: ['h', 'min', 's'], maximumFractionDigits: 0 }, '2 h 0 min 0 s'],
    [-13, 'in', FEET, '-1 ft 1 in'],
    [-1, 'in', FEET, '-0 ft 1 in'],
    [-0.01, 'in', { ...FEET, maximumFractionDigits: 0 }, '0 ft 0 in'],
    [1.8288000000000002, 'm', FEET, '6 ft 0 in'],
    [63.5, 'in', { ...FEET, minimumFractionDigits: 2 }, '5 ft 3.50 in'],
    [13, 'in', { ...FEET, style: 'name' }, '1 foot 1 inch'],
    [Number.NaN, 'in', FEET, 'NaN ft'],
    [Infinity, 'm', {}, '∞ m'],
    [-0.0001, 'm', { maximumFractionDigits: 2 }, '0 m'],
    [-0, 'm', {}, '0 m'],
    [1.23456789, 'm', {}, '1.23457 m'],
    [1234567.891234, 'm', {}, '1,234,567.891 m'],
    [0.000123456789, 'm', {}, '0.000123457 m'],
    [1.23456789e-9, 'm', {}, '1.23457E-9 m'],
    [6.02214076e23, 'm', {}, '6.02214E23 m'],
    [1.005, 'm', { maximumFractionDigits: 2 }, '1.01 m'],
    [1.99, 'm', { maximumFractionDigits: 0, roundingMode: 'floor' }, '1 m'],
    [12345, 'm', { useGrouping: false }, '12345 m'],
    [63, 'in', { to: 'm', maximumFractionDigits: 1 }, '1.6 m'],
    [1609.344, 'm', { to: 'best', system: 'us' }, '1 mi'],
    [20, 'degC', {}, '20 °C'],
    [12.5, 'deg', { to: ['°', '′'] }, '12° 30′'],
    [50, '%', {}, '50%'],
    [2, 'pt', {}, '2 pt'],
    [2, 'kg·m/h', {}, '2 kg·m/h'],
    [1, 'm/s', { to: 'mm/ms' }, '1 mm/ms'],
    [0.9999999, 'ft', { style: 'name' }, '1 foot'],
    [1, 'ft', { style: 'name', minimumFractionDigits: 1 }, '1.0 feet'],
    [1234.5, 'm', { locale: 'de' }, '1.234,5 m'],
    [2, 'ft', { style: 'name', locale: 'de' }, '2 Fuß'],
    [2, 'km', { style: 'name', locale: 'en-GB' }, '2 kilometres'],
    [5, 'km', { style: 'name', locale: 'ru' }, '5 километров'],
    [2, 'km/h', { style: 'name', locale: 'de' }, '2 Kilometer pro Stunde'],
    [2, '°C', { style: 'name', locale: 'de' }, '2 Grad Celsius'],
    [2.5, 'furlong', { style: 'name', locale: 'de' }, '2,5 furlongs'],
    [1, 'furlong', { style: 'name', locale: 'ja' }, '1 furlong'],
  ])('%d %s with %j is %s', (value, unit, options, expected) => {
    expect(format(value, unit, options)).toBe(expected);
  });

  test.each([
    [1, 'pt', { style: 'name' }, 'ambiguous-unit'],
    [1, 'm', { style: 'long' }, 'invalid-quantity'],
    [1, 'm', { maximumFractionDigits: -1 }, 'invalid-quantity'],
    [1, 'm', { locale: 'no good' }, 'invalid-quantity'],
    [1, 'm', { to: 'kg' }, 'incompatible-units'],
    [1, 'm', { to: [] }, 'unknown-unit'],
    ['1', 'm', {}, 'invalid-quantity'],
    [null, 'mmm', {}, 'unknown-unit'],
    [1, 'm', 'de', 'invalid-quantity'],
  ])('%j %s with %j is %s', (value, unit, options, code) => {
    expect(failure(() => format(value, unit, options)).code).toBe(code);
  });
});

test("a range takes the plural form of CLDR's plural ranges", () => {
  expect(formatRange(0, 1, 'h', { style: 'name' })).toBe('0–1 hours');
  expect(formatRange(0, 1, 'h', { style: 'name', locale: 'de' })).toBe('0–1 Stunde');
});

test.each([
  [{ system: 'us' }, 1.8, 'DELTA_FAHRENHEIT'],
  [{ usage: 'weather', locale: 'en-US' }, 1.8, 'DELTA_FAHRENHEIT'],
  [{}, 1, 'DELTA_CELSIUS'],
])('the best unit of a difference with %j', (options, value, id) => {
  expect(JSON.parse(JSON.stringify(best(1, 'Δ°C', options)))).toEqual({ value, unit: id });
});

test.each(['ΔK', 'Δ°F', 'Δ°R'])('with no system, a difference in %s keeps its unit', (unit) => {
  expect(best(9, unit).unit.symbol).toBe(unit);
});

test.each([
  [5, 'always', '+5 kg'],
  [0, 'exceptZero', '0 kg'],
  [-5, 'never', '5 kg'],
])('%d with signDisplay %s is %s', (value, signDisplay, text) => {
  expect(format(value, 'kg', { signDisplay })).toBe(text);
});

test('a sign stands once before several parts', () => {
  expect(format(63, 'in', { to: ['ft', 'in'], signDisplay: 'always' })).toBe('+5 ft 3 in');
});
