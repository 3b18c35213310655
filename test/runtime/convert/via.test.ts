import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  convert,
  convertAll,
  GRAM_PER_MILLILITER,
  parse,
  parseQuantity,
  parseRange,
} from '../../../generated/index.js';
import { generateFrom, PAPER } from '../../support/definitions.js';
import { failure, SEED } from '../../support/units.js';

/** The double nearest a product of decimals over another, by long division. */
function quotient(above: (number | string)[], below: (number | string)[]) {
  const product = (factors) =>
    factors
      .map((factor) => `${factor}`.split('.'))
      .reduce(
        ([n, d], [whole, decimals = '']) => [n * BigInt(whole + decimals), d * 10n ** BigInt(decimals.length)],
        [1n, 1n],
      );
  const [[a, b], [c, d]] = [product(above), product(below)];
  return Number(`${(a * d * 10n ** 80n) / (b * c)}e-80`);
}

// One `from` is the first list over the second, in `to`. Sizes are the legal ones: the cup is 236.5882365 mL.
describe.each([
  ['density', 'cup', 'oz', '0.53 g/mL', ['236.5882365', 0.53], ['28.349523125']],
  ['specific volume', 'cup', 'g', '2 cup/lb', ['453.59237'], [2]],
  ['a ratio of two amounts', 'mL', 'g', '250 mg/5 mL', [0.25], [5]],
  ['molar mass', 'mmol/L', 'mg/dL', '180.156 g/mol', [180.156], [10]],
  ['voltage', 'mAh', 'Wh', '3.7 V', [3.7], [1000]],
  ['heating value', 'ft³', 'kWh', '38.3 MJ/m³', ['0.028316846592', 38.3], [3.6]],
  ['data rate', 'GiB', 'min', '100 Mb/s', [2 ** 30, 8], [1e8, 60]],
  ['fuel economy', 'mi', 'L', '8 L/100 km', [1.609344, 8], [100]],
  ['a pace', 'mi', 's', '5 min/km', [1.609344, 300], []],
  ['two links', 'gal', 'mol', ['0.789 g/mL', '46.07 g/mol'], ['3785.411784', 0.789], [46.07]],
  ['a link to spare', 'L', 'kg', ['3.7 V', { value: 0.92, unit: 'g/mL' }], [0.92], []],
])('%s', (_, from, to, via, above, below) => {
  test('is exact in both directions', () => {
    const property = fc.property(fc.integer({ min: 1, max: 1e7 }), (digits) => {
      const x = digits / 1000;
      expect(convert(x, from, to, { via })).toBe(quotient([x, ...above], below));
      expect(convert(x, to, from, { via })).toBe(quotient([x, ...below], above));
    });
    fc.assert(property, { seed: SEED });
  });
});

test('a wavelength is the reciprocal of a frequency', () => {
  expect(convert(532, 'nm', 'THz', { via: '1 c' })).toBe(quotient(['299792.458'], [532]));
  expect(convert(2.4, 'GHz', 'in', { via: '299792458 m/s' })).toBe(quotient(['29.9792458'], [2.4, 2.54]));
  expect(convert(5, 'min/km', 'km', { via: '1/2 h' })).toBe(6);
});

test('a link that is not needed is not used', () => {
  expect(convert(1, 'cup', 'mL', { via: '125 g/cup' })).toBe(236.5882365);
  expect(convert(100, '°C', '°F', { via: '3.7 V' })).toBe(212);
});

test('every kind of value goes through a link', () => {
  const via = '125 g/cup';
  expect([2n, null, 0].map((value) => convert(value, 'cup', 'g', { via }))).toEqual([250n, null, 0]);
  expect(convertAll([1, null, 2], 'cup', 'g', undefined, { via })).toEqual(Float64Array.of(125, Number.NaN, 250));
  expect(convert(2, 'cup', 'g', { via: '0 g/cup' })).toBe(0);
  expect(convert(2, 'mL', 'g', { via: parseQuantity('3 g/mL') })).toBe(6);
});

test('a link that is changed between calls is read again', () => {
  const via = [{ value: 1, unit: GRAM_PER_MILLILITER }];
  expect(convert(2, 'mL', 'g', { via })).toBe(2);
  via[0].value = 3;
  expect(convert(2, 'mL', 'g', { via })).toBe(6);
  via.push({ value: 5, unit: GRAM_PER_MILLILITER });
  expect(failure(() => convert(2, 'mL', 'g', { via })).message).toContain('more than one way');
});

test.each([
  ['2 c', 'g', 250],
  ['1 cup plus 2 tbsp', 'g', 140.625],
  ['250 g', 'cup', 2],
  ['2 kg', 'g', 2000],
  ['130 g (1 cup)', 'cup', 1],
  ['1 cup (130 g)', 'g', 130],
  // With a density, ounces are what they say.
  ['125 oz', 'cup', 28.349523125],
])('parse reads %j in %s as %d', (text, to, expected) => {
  expect(parse(text, to, { via: '125 g/cup' })).toBe(expected);
});

test('parseRange takes a link', () => {
  expect(parseRange('2-3 cups', 'g', { via: '125 g/cup' })).toEqual([250, 375]);
  expect(parseRange('1-2 m', 'Hz', { via: '340 m/s' })).toEqual([170, 340]);
});

test.each([
  ['g', 'cup', '0 g/cup', 'incompatible-units', /divide by "0 g\/cup", which is zero/],
  ['km', 'L', '0 mpg', 'incompatible-units', /zero/],
  ['°C', 'J', '4184 J/K', 'incompatible-units', /CELSIUS is offset/],
  ['J/K', 'J', '20 °C', 'incompatible-units', /CELSIUS is offset/],
  ['dBm', 'J', '2 s', 'incompatible-units', /logarithmic/],
  ['cup', 'g', ['125 g/cup', '90 %'], 'incompatible-units', /more than one way/],
  ['Gy', 'Sv', '20 Sv/Gy', 'incompatible-units', /more than one way/],
  ['px', 'mm', '300 dpi', 'incompatible-units', /fixed size/],
  ['px', 'mm', '0.1 mm/px', 'incompatible-units', /fixed size/],
  ['cup', 'g', '3.7 V', 'incompatible-units', /right exponents/],
  ['cup', 'g', [], 'incompatible-units', /volume.*mass/],
  ['km', 'km/h', '1 h 30 min', 'invalid-quantity', /one plain number and one unit/],
  ['cup', 'g', '1 1/2 g/cup', 'invalid-quantity', /one plain number and one unit/],
  ['cup', 'g', '125', 'invalid-quantity', /one plain number and one unit/],
  ['cup', 'mL', '125 g/cpu', 'unknown-unit', /cpu/],
  ['cup', 'g', 125, 'invalid-quantity', /finite value and a unit/],
  ['cup', 'g', { value: Number.NaN, unit: 'g/mL' }, 'invalid-quantity', /finite/],
  ['km', 'min', '4:30 min/km', 'invalid-quantity', /parseQuantity reads/],
  ['cup', 'g', '1,500 g/L', 'invalid-quantity', /one plain number/],
  ['cup', 'g', Array(5).fill('1 V'), 'invalid-quantity', /at most 4/],
])('%s to %s via %j is %s', (from, to, via, code, message) => {
  expect(failure(() => convert(1, from, to, { via }))).toMatchObject({ code, message: expect.stringMatching(message) });
});

test.each([
  ['cup', 'g', 'a density'],
  ['mmol/L', 'mg/dL', 'a molar mass'],
  ['mAh', 'Wh', 'a voltage'],
  ['nm', 'THz', 'a speed'],
  ['kg', 'MJ', 'a specific energy'],
  ['m³', 'kWh', 'an energy density'],
  ['GB', 's', 'a data rate'],
])('the error for %s to %s asks for %s', (from, to, link) => {
  for (const call of [() => convert(1, from, to), () => parse(`1 ${from}`, to)]) {
    expect(failure(call).message).toContain(`give ${link} as \`via\``);
  }
});

test("a link works between a user's dimensions", async () => {
  const { folder } = await generateFrom(PAPER, { include: ['time', 'mass'] });
  const own = await import(`${folder}/generated/index.ts`);
  expect(own.convert(500, 'sh', 'kg', { via: '5 g/sh' })).toBe(2.5);
  expect(own.parse('2 min', 'sh', { via: '30 sh/min' })).toBe(60);
});

test.each([
  ['5 min/km', 'km/h', 12],
  ['4:48 min/km', 'km/h', 12.5],
  ['4:48/km', 'km/h', 12.5],
  ['8:00 min/mi', 'mph', 7.5],
  ['1:40/100m', 'm/s', 1],
  ['1:40 min/100 yd', 'ft/s', 3],
  ['2:05/500m', 'm/s', 4],
  ['12 km/h', 'min/km', 5],
  ['5 min/km', 's/m', 0.3],
])('the pace %j is in %s %d', (text, to, expected) => {
  expect(parse(text, to)).toBe(expected);
});
