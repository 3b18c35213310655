import { describe, expect, test } from 'vitest';
import { format, formatRange, formatToParts, split } from '../../../generated/index.js';
import { moduleFrom } from '../../support/definitions.js';
import { failure } from '../../support/units.js';

const HMS = ['h', 'min', 's'];
const WHOLE = { maximumFractionDigits: 0 };

describe('format', () => {
  test.each([
    // 131.7 mm is 5.185 in, and 3/16 is 0.1875.
    [131.7, 'mm', { to: 'in', fractions: [16] }, '5 3/16 in'],
    [5.5, 'in', { fractions: [16] }, '5 1/2 in'],
    [-0.26, 'in', { fractions: [4] }, '-1/4 in'],
    [0.01, 'in', { fractions: [4] }, '0 in'],
    [0.26, 'in', { fractions: [4], roundingMode: 'ceil' }, '1/2 in'],
    [71.99, 'in', { to: ['ft', 'in'], fractions: [16] }, '6 ft 0 in'],
    [1.33, 'cup', { fractions: [2, 3, 4], glyphs: true, style: 'name' }, '1⅓ cups'],
    [0.66, 'cup', { fractions: [2, 3, 4], glyphs: true, style: 'name' }, '⅔ cup'],
    [1.0625, 'in', { fractions: [16], glyphs: true }, '1 1/16 in'],
    [3605, 's', { to: HMS, hideZeros: true }, '1 h 5 s'],
    [-5, 's', { to: HMS, hideZeros: true }, '-5 s'],
    [0, 's', { to: HMS, hideZeros: true }, '0 s'],
    [93784, 's', { to: ['d', ...HMS], maxParts: 2, ...WHOLE }, '1 d 2 h'],
    [86399, 's', { to: ['d', ...HMS], maxParts: 2, ...WHOLE }, '1 d 0 h'],
    // 1 h 29 min 29.6 s would be 1 h 30 min if the seconds were rounded first.
    [5369.6, 's', { to: HMS, maxParts: 2, ...WHOLE }, '1 h 29 min'],
    [5400, 's', { to: ['h', 'min'], style: 'narrow' }, '1h 30m'],
    [63, 'in', { to: ['ft', 'in'], style: 'narrow' }, '5′ 3″'],
    [5, 'km', { locale: 'ru', style: 'short' }, '5 км'],
    [5, 'km', { locale: 'ru' }, '5 km'],
    [3930, 's', { style: 'clock' }, '1:05:30'],
    [3930, 's', { style: 'clock', to: ['min', 's'] }, '65:30'],
    [3930, 's', { style: 'clock', to: 'min' }, '65:30 min'],
    [-3599.6, 's', { style: 'clock', ...WHOLE }, '-1:00:00'],
    [12.51, 'deg', { style: 'clock' }, '12:30:36'],
    [5400, 's', { style: 'iso' }, 'PT1H30M'],
    [-500, 'ms', { style: 'iso', locale: 'de' }, '-PT0.5S'],
    [0, 's', { style: 'iso' }, 'PT0S'],
    [36, 'h', { style: 'iso' }, 'PT36H'],
    [36, 'h', { style: 'iso', to: ['d', 'h'] }, 'P1DT12H'],
    [1.4, 'PB', { to: 'B', ...WHOLE }, '1.4E15 B'],
    [11, 'in', { to: 'best', maximumSignificantDigits: 1, roundingMode: 'ceil' }, '1 ft'],
    [500, 'g', { to: '100 g' }, '5 (100 g)'],
    [
      1.0001,
      'ft',
      { style: 'name', minimumFractionDigits: 2, maximumFractionDigits: 2, trailingZeroDisplay: 'stripIfInteger' },
      '1 foot',
    ],
    [21.5, '°C', { to: 'best', system: 'us' }, '70.7 °F'],
    [5, 'km', { to: 'best', system: 'imperial' }, '3.10686 mi'],
    [20n, 'h', {}, '20 h'],
    [null, 'm', {}, null],
    [undefined, 'm', {}, undefined],
  ])('%s %s with %j is %s', (value, unit, options, expected) => {
    expect(format(value, unit, options)).toBe(expected);
  });

  test.each(['he', 'ar'])('a word that holds its number, as in %s, loses no sign', (locale) => {
    expect(format(2, 'h', { style: 'name', locale })).not.toMatch(/2|٢/);
    for (const value of [-1, -2]) expect(format(value, 'h', { style: 'name', locale })).toMatch(/-[12١٢]/);
  });

  test('a unit is not taken for the one of Intl that its name resembles', async () => {
    const units = await moduleFrom('dimension: heating\nstandard: DEGREE_DAY\nunits:\n  DEGREE_DAY:\n');
    expect(units.format(5, 'DEGREE_DAY', { style: 'name', locale: 'de' })).toBe('5 degree days');
  });

  test.each([
    [{ style: 'long' }, '"symbol", "name", "short", "narrow", "clock", "iso"'],
    [{ fractions: [] }, 'such as [2, 3, 4]'],
    [{ fractions: [2.5] }, 'whole denominators'],
    [{ fractions: [2], ...WHOLE }, 'only with roundingMode'],
    [{ fractions: [2], style: 'clock' }, 'only with "symbol"'],
    [{ glyphs: true }, 'needs fractions'],
    [{ hideZeros: true }, 'a list of units'],
    [{ to: HMS, maxParts: 0 }, 'from 1'],
    [{ to: 'best', style: 'iso' }, 'only with'],
    [{ to: ['d', 'h'], style: 'clock' }, 'HOUR:MINUTE:SECOND'],
    [{ to: 'ms', style: 'iso' }, 'Its units are'],
  ])('%j is refused', (options, message) => {
    expect(failure(() => format(1, 's', options)).message).toContain(message);
  });

  test('a bigint loses no digit in silence', () => {
    expect(failure(() => format(2n ** 64n, 'B', WHOLE)).code).toBe('inexact');
    expect(format(2n ** 64n, 'B', { to: 'EiB' })).toBe('16 EiB');
  });
});

test.each([
  [182.5, 'cm', ['ft', 'in'], 1, [6, 0]],
  [-131.7, 'mm', ['ft', 'in'], 1 / 16, [0, -5.1875]],
  [12.3, 'in', ['ft', 'in'], 1 / 3, [1, 1 / 3]],
  [3500, 's', ['h', 'min'], 15, [1, 0]],
  [0.31, 's', ['s'], 0.1, [0.3]],
])('split %d %s into %j in steps of %d', (value, unit, into, step, expected) => {
  expect(split(value, unit, into, { step })).toEqual(expected);
});

test.each([0, -1, Number.NaN, '1'])('a step of %j is refused', (step) => {
  expect(failure(() => split(1, 'm', ['ft', 'in'], { step })).message).toContain('above zero');
});

describe('formatRange', () => {
  test.each([
    [2, 3, 'cup', { style: 'name' }, '2–3 cups'],
    [500, 1500, 'g', { to: 'best' }, '0.5–1.5 kg'],
    [-5, 3, '°C', {}, '-5 – 3 °C'],
    [2.01, 2.02, 'm', WHOLE, '2 m'],
    [63, 66, 'in', { to: ['ft', 'in'] }, '5 ft 3 in – 5 ft 6 in'],
    [10, 20, 'km/L', { to: 'L/100 km' }, '5–10 L/100 km'],
  ])('%d to %d %s with %j is %s', (low, high, unit, options, expected) => {
    expect(formatRange(low, high, unit, options)).toBe(expected);
  });

  test('ends in the wrong order are refused', () => {
    expect(failure(() => formatRange(3, 2, 'm')).message).toContain('from low to high');
  });
});

test('formatToParts tells numbers from units', () => {
  expect(formatToParts(5500, 'm', { to: 'best' })).toEqual([
    { type: 'number', value: '5.5' },
    { type: 'literal', value: ' ' },
    { type: 'unit', value: 'km' },
  ]);
  const types = formatToParts(5400, 's', { style: 'iso' }).map(({ type, value }) => `${type} ${value}`);
  expect(types).toEqual(['literal P', 'literal T', 'number 1', 'unit H', 'number 30', 'unit M']);
  expect(formatToParts(null, 'm')).toBe(null);
});
