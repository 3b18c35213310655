import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { format, parse, parseQuantity, UnitError } from '../../../generated/index.js';
import { ALL_UNITS, failure, SEED } from '../../support/units.js';

// A space in front keeps the quick path from being taken.
const bothPaths = (text) => (typeof text === 'string' ? [text, ` ${text}`] : [text]);

test.each([
  ['5 ft 3 in', 'cm', 160.02],
  ['-1 ft 1 in', 'in', -13],
  ['-0 ft 1 in', 'in', -1],
  ['−1 ft', 'in', -12],
  ['+ 2 ft', 'in', 24],
  ['-0 m', 'cm', 0],
  ['5m30s', 'ms', 330000],
  ['1h30m', 'min', 90],
  ['1d 2h 3m 4s', 's', 93784],
  ['1 hour and 30 minutes', 'h', 1.5],
  ['2 lb, 8 oz', 'lb', 2.5],
  ['2 1/2 in', 'in', 2.5],
  ['1½ cups', 'cup', 1.5],
  ['1 ½ cups', 'cup', 1.5],
  ['¾in', 'in', 0.75],
  ['1-1/4 in', 'in', 1.25],
  ['3⁄8 in', 'in', 0.375],
  ['1/3 yd', 'ft', 1],
  ['4,500 kg', 'kg', 4500],
  ['1,234,567.5 g', 'g', 1234567.5],
  ['1 000 kg', 't', 1],
  ['.5 m', 'cm', 50],
  ['5. m', 'm', 5],
  ['5 ft .5 in', 'in', 60.5],
  ['1e3 m', 'km', 1],
  ['1.5E-3m', 'mm', 1.5],
  ['2 × 10³ m', 'km', 2],
  ['2x10^-3 m', 'mm', 2],
  ['5eV', 'eV', 5],
  ['1e3 C', 'kC', 1],
  ['1e+3 C', 'kC', 1],
  ['2EB', 'PB', 2000],
  [`5'11"`, 'in', 71],
  ['5’11”', 'in', 71],
  ['5′ 11″', 'in', 71],
  [`5'11''`, 'in', 71],
  [`5'-11 1/2"`, 'in', 71.5],
  ['5 ft. 3 in.', 'in', 63],
  ['12°30′', '°', 12.5],
  [`12° 30' 36"`, '°', 12.51],
  ['\t5\u00a0ft\u202f3\u2009in\n', 'in', 63],
  ['3 FEET', 'yd', 1],
  ['5 KG', 'g', 5000],
  ['8 oz', 'cup', 1],
  ['1 pt', 'mL', 473.176473],
  ['1 pt 8 fl oz', 'pt', 1.5],
  ['5 m2', 'cm²', 50000],
  ['5m2', 'cm²', 50000],
  ['1 m2 500 cm2', 'cm²', 10500],
  ['9.81 m/s^2', 'cm/s²', 981],
  ['5 L/100 km', 'km/L', 20],
  ['10 mmH2O', 'cmH2O', 1],
  ['2 kg m-3', 'g/L', 2],
  ['3 1/s', 'Hz', 3],
  ['60/min', 'Hz', 1],
  ['5 m2 K/W', 'RSI', 5],
  ['98.6 °F', '°C', 37],
  ['-40F', 'C', -40],
  ['30 dBm', 'W', 1],
  ['50%', 'unity', 0.5],
  ['1 m 1 mm', 'm', 1.001],
  ['273.1500000000000000001 K', '°C', 1e-19],
  ['9007199254740993 B + 1 B', 'B', 9007199254740994],
])('%j in %s is %d', (text, to, expected) => {
  for (const each of bothPaths(text)) expect(parse(each, to)).toBe(expected);
});

test('a point, where the other unit is a length', () => {
  expect(parse('10 pt', 'mm')).toBeCloseTo(3.52778, 5);
});

test.each([
  ['4,500 kg', 'de', 4.5],
  ['1.234,5 kg', 'de', 1234.5],
  ['1\u202f234,5 kg', 'fr', 1234.5],
  ['1 234,5 kg', 'fr', 1234.5],
  ['1’234.5 kg', 'de-CH', 1234.5],
  ["1'234.5 kg", 'de-CH', 1234.5],
  ['12,34,567.5 kg', 'hi-IN', 1234567.5],
  ['١٬٢٣٤٫٥ kg', 'ar-EG', 1234.5],
  ['−1,5×10^3 kg', 'sv', -1500],
])('%j in the locale %s is %d kg', (text, locale, expected) => {
  expect(parse(text, 'kg', { locale })).toBe(expected);
});

test.each([
  ['1,5 kg', 'kg', 'invalid-quantity', /comma.*locale option/],
  ['1,50,000 kg', 'kg', 'invalid-quantity', /comma/],
  ['0,500 kg', 'kg', 'invalid-quantity', /comma/],
  ['1234,567 kg', 'kg', 'invalid-quantity', /comma/],
  ['1.2.3 kg', 'kg', 'invalid-quantity', /point/],
  ['250 apples', 'B', 'unknown-unit', /apples/],
  ['10 °C 5 °C', 'K', 'invalid-quantity', /do not add/],
  ['10 K 5 K', 'K', 'invalid-quantity', /do not add/],
  ['3 dBm 3 dBm', 'W', 'invalid-quantity', /do not add/],
  ['', 'm', 'invalid-quantity', /empty/],
  ['m', 'm', 'invalid-quantity', /number/],
  ['5', 'm', 'invalid-quantity', /no unit/],
  ['5 m 3', 'm', 'invalid-quantity', /no unit/],
  ['5 3 m', 'm', 'invalid-quantity', /no unit/],
  ['1 ft -1 in', 'in', 'invalid-quantity', /sign/],
  ['5-10 kg', 'kg', 'invalid-quantity', /sign/],
  ['--5 m', 'm', 'invalid-quantity', /number/],
  ['1/0 m', 'm', 'invalid-quantity', /zero/],
  ['2 5/2 in', 'in', 'invalid-quantity', /below 1/],
  ['1e999 m', 'm', 'invalid-quantity', /exponent/],
  ['1e308 km', 'm', 'invalid-quantity', /too large/],
  ['5 kg', 'm', 'incompatible-units', /mass/],
  ['5 ft 3 kg', 'm', 'incompatible-units', /"kg"/],
  ['5 m tall', 'm', 'unknown-unit', /tall/],
  ['5 m,', 'm', 'unknown-unit', /m,/],
  ['5 g', 'T', 'incompatible-units', /mass/],
  ['5 kb', 'nope', 'unknown-unit', /nope/],
  ['5 mb', 'B', 'unknown-unit', /"MB" or "Mbit"/],
  [5, 'm', 'invalid-quantity', /Expected text/],
  ['1 s '.repeat(300), 's', 'invalid-quantity', /longer than 1000/],
])('%j to %s is %s', (text, to, code, message) => {
  for (const each of bothPaths(text))
    expect(failure(() => parse(each, to))).toMatchObject({ code, message: expect.stringMatching(message) });
});

test('a number that the given locale cannot explain, and a locale that is none', () => {
  expect(failure(() => parse('1.5 kg', 'kg', { locale: 'de' })).message).toMatch(/point.*"de"/);
  expect(failure(() => parse('1.5 kg', 'kg', { locale: 'fr' })).message).toMatch(/point.*"fr"/);
  expect(failure(() => parse('1 kg', 'kg', { locale: 'de_DE' })).message).toContain('"de_DE"');
});

describe('parseQuantity', () => {
  test.each([
    ['3 lb', undefined, 3, 'POUND'],
    ['5 ft 3 in', undefined, 63, 'INCH'],
    [`5'11"`, undefined, 71, 'INCH'],
    ['1h30m', undefined, 90, 'MINUTE'],
    ['5m30s', undefined, 330, 'SECOND'],
    ['5 m', undefined, 5, 'METER'],
    ['5 m', 'time', 5, 'MINUTE'],
    ['2 pt', 'volume', 2, 'PINT'],
    ['1 qt 1 pt', undefined, 3, 'PINT'],
    ['20 °C', undefined, 20, 'CELSIUS'],
    ['2 kW*h', undefined, 2, 'KILOWATT_HOUR'],
    ['5 ft2', undefined, 5, 'SQUARE_FOOT'],
    ['3 inH2O', undefined, 3, 'INCH_OF_WATER'],
    ['36 hm/h', 'speed', 1, 'METER_PER_SECOND'],
    ['5 KG', 'mass', 5, 'KILOGRAM'],
    ['60 yd/min', undefined, 0.9144, 'METER_PER_SECOND'],
    ['1 kWh/L', undefined, 3.6e9, 'JOULE_PER_CUBIC_METER'],
  ])('%j in %s is %d %s', (text, dimension, value, id) => {
    const quantity = parseQuantity(text, { dimension });
    expect([quantity.value, quantity.unit.id]).toEqual([value, id]);
  });

  test.each([
    ['2 pt', undefined, 'ambiguous-unit'],
    ['5 KG', undefined, 'unknown-unit'],
    ['5 kg', 'length', 'incompatible-units'],
    ['5 kg 3 m', undefined, 'incompatible-units'],
    ['1 kg·A^5', undefined, 'unknown-unit'],
  ])('%j in %s is %s', (text, dimension, code) => {
    expect(failure(() => parseQuantity(text, { dimension })).code).toBe(code);
  });
});

test.each(['en', 'de', 'fr', 'de-CH', 'hi-IN'])(
  'parse reads back what format writes in %s, for every unit',
  (locale) => {
    // Six significant digits, which format shows whole.
    const numbers = fc.tuple(
      fc.integer({ min: -999999, max: 999999 }),
      fc.oneof(fc.integer({ min: -6, max: 4 }), fc.integer({ min: -40, max: 40 })),
    );
    const values = fc
      .sample(fc.noBias(numbers), { seed: SEED, numRuns: 3 * ALL_UNITS.length })
      .map(([digits, exponent]) => Number(`${digits}e${exponent}`));
    values.forEach((value, position) => {
      const unit = ALL_UNITS[position % ALL_UNITS.length];
      const text = format(value, unit, { locale });
      expect(parse(text, unit, { locale }), text).toBe(value);
      if (locale === 'en') expect(parse(text, unit), text).toBe(value);
    });
  },
);

test('any text ends in a number or a UnitError, and the same on both paths', () => {
  const numbers = ['0', '1', '2', '30', '500', '1.5', '0.25', '123456789012', '1,500', '1.500', '2\u202f000'];
  const units = ['m', 's', 'h', 'ft', 'in', 'e', 'E', 'C', 'pt', 'H2O', 'mm', 'L', 'km', "'", '"', '°', 'K'];
  const marks = [
    ' ',
    ' ',
    '.',
    ',',
    '-',
    '+',
    '/',
    '^',
    '·',
    '(',
    ')',
    '½',
    '²',
    'x10',
    ' and ',
    '\u00a0',
    '\ud800',
    '__proto__',
  ];
  const token = fc.constantFrom(...numbers, ...units, ...marks);
  const part = fc
    .tuple(
      fc.constantFrom(...numbers),
      fc.constantFrom('', ' '),
      fc.constantFrom(...units),
      fc.oneof(fc.constantFrom('', ' '), token),
    )
    .map((all) => all.join(''));
  const text = fc
    .oneof(fc.array(token, { maxLength: 8 }), fc.array(part, { minLength: 1, maxLength: 3 }), fc.array(fc.string()))
    .map((all) => all.join(''));
  const outcome = (call: () => number) => {
    try {
      return call();
    } catch (error) {
      if (error instanceof UnitError) return error.code;
      throw error;
    }
  };
  let numeric = 0;
  const property = fc.property(
    text,
    fc.constantFrom('m', 's', 'C', 'pt', 'm²', '1/m', '°'),
    fc.constantFrom(undefined, 'de', 'fr'),
    (input, to, locale) => {
      const [quick, full] = bothPaths(input).map((each) => outcome(() => parse(each, to, { locale })));
      expect(quick).toBe(full);
      expect(quick).not.toBeNaN();
      expect(outcome(() => parseQuantity(input).value)).not.toBeNaN();
      numeric += Number(typeof quick === 'number');
    },
  );
  fc.assert(property, { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 4000) });
  expect(numeric).toBeGreaterThan(50);
});

test('high powers of π keep their precision', () => {
  const text = Array.from({ length: 30 }, (_, i) => `1 m/pi^${400 - i}`).join(' + ');
  // A geometric series.
  expect(parse(text, 'm') / ((Math.PI ** -371 * (1 - Math.PI ** -30)) / (1 - 1 / Math.PI))).toBeCloseTo(1, 12);
});
