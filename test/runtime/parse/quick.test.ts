import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse, parseQuantity, quantitySchema, tryParse, UnitError } from '../../../generated/index.js';
import { moduleFrom, PAPER } from '../../support/definitions.js';
import { makesBigInt } from '../../support/exact-arithmetic.js';
import { pack } from '../../support/packs.js';
import { SEED } from '../../support/units.js';

/** Each has a text to learn from, and then one with other numbers and its value by definition. */
test.each([
  ['1.5 ft', '12.5 ft', 'in', undefined, 150],
  ['1h 2min', '3h 20min', 'min', undefined, 200],
  ['1 1/2 lb', '12 3/4 lb', 'oz', undefined, 204],
  ['1/2 yd', '2/3 yd', 'in', undefined, 24],
  ['1 ft 1 1/2 in', '5 ft 3 1/4 in', 'in', undefined, 63.25],
  [`6'1`, `5'11`, 'in', undefined, 71],
  ['1 m2', '5 m2', 'cm²', undefined, 50_000],
  ['1', '180', 'm', { defaultUnit: 'cm' }, 1.8],
  ['1 kg', '1.234,5 kg', 'g', { locale: 'de' }, 1_234_500],
  ['1 Stunden', '2 Stunden', 'min', { locale: 'de' }, 120],
  ['1 pt', '2 pt', 'mL', { system: 'imperial' }, 1136.5225],
  ['1 gal', '2 gal', 'L', { usage: 'default', locale: 'en-GB' }, 9.09218],
  ['1 KG', '2 KG', 'g', { among: ['kg', 'lb'] }, 2000],
  ['1 cups', '2 cups', 'g', { via: '125 g/cup' }, 250],
])('after %j, %j to %s with %j takes the quick path', (first, text, to, options, value) => {
  const schema = quantitySchema(to, options)['~standard'];
  for (const read of [
    (each) => parse(each, to, structuredClone(options)),
    (each) => tryParse(each, to, structuredClone(options)).value,
    (each) => schema.validate(each).value,
  ]) {
    read(first);
    expect(makesBigInt(() => expect(read(text)).toBe(value))).toBe(false);
    // A space in front keeps the quick path from being taken, which shows that this test can tell.
    expect(makesBigInt(() => expect(read(` ${text}`)).toBe(value))).toBe(true);
  }
});

test.each([
  ['1 kg', '12.5 kg', undefined, { value: 12.5, unit: 'KILOGRAM' }],
  ['1 ft 1 in', '5 ft 3 in', undefined, { value: 63, unit: 'INCH' }],
  ['1 1/2 pt', '2 3/4 pt', { dimension: ['length'] }, { value: 2.75, unit: 'POINT' }],
])('after %j, parseQuantity of %j with %j takes the quick path', (first, text, options, expected) => {
  parseQuantity(first, options);
  let found: unknown;
  expect(makesBigInt(() => (found = parseQuantity(text, structuredClone(options))))).toBe(false);
  expect(JSON.parse(JSON.stringify(found))).toEqual(expected);
});

/** A unit to read into, and the words that may follow a number. Some of them are there to be misread. */
const FIELDS = [
  ['cm', ['ft', 'in', "'", '"', 'm', 'cm', 'mm', 'yd', '']],
  ['s', ['d', 'h', 'm', 'min', 's', 'ms', 'y', '', 'Stunden', 'h und', 'h y']],
  [
    'g',
    ['st', 'lb', 'oz', 'kg', 'g', 'oz/112 g', 'oz/100 g', 'oz (113 g)', 'cups', 'gr', 'Pfund', '-ounce', 'g * 2', ''],
  ],
  ['°', ['°', '′', '″', '° S', 'N', 'rad', '']],
  ['L', ['gal', 'pt', 'cup', 'T', 'oz', 'ft2 in', 'm3', 'ml', '']],
  ['°F', ['°C', 'K', 'F', '°', 'degrees', 'Grad', '']],
  ['Δ°C', ['°F', 'K', 'Δ°F']],
  ['MB', ['GB', 'k', 'm', 'MiB', '']],
  ['mpg', ['L/100 km', 'km/L', 'mpg']],
  ['Ω', ['k', 'k7', 'R', 'kΩ', 'Ω', '']],
  ['%', ['%', 'ppm', 'g/100 g', 'mg/kg', 'oz/100 g', '']],
] as const;

const numeral = fc.oneof(
  fc.nat(13).map(String),
  fc.nat(1300).map(String),
  fc.tuple(fc.nat(120), fc.constantFrom('.', ','), fc.nat(1200)).map((parts) => parts.join('')),
  fc.tuple(fc.nat(20), fc.constantFrom(0, 2, 3, 4, 8, 12, 16, 100)).map((parts) => parts.join('/')),
  fc.tuple(fc.nat(20), fc.nat(5), fc.constantFrom(2, 3, 4, 8)).map(([whole, a, b]) => `${whole} ${a}/${b}`),
  fc.constantFrom('05', '3.5', '4', '000', '999999999999999'),
);

const call = fc.constantFrom(...FIELDS).chain(([to, words]) => {
  const part = fc.tuple(
    numeral,
    fc.constantFrom('', ' '),
    fc.constantFrom(...words),
    fc.constantFrom('', ' ', ' ', ', '),
  );
  const options = fc.constantFrom(
    undefined,
    { locale: 'de' },
    { defaultUnit: to },
    { system: 'imperial' },
    { usage: 'default', locale: 'en-GB' },
    { among: [to] },
    { via: '125 g/cup' },
    { via: '100 m' },
    { usage: 'cooking' },
    { usage: 'cooking', locale: pack('de') },
    { locale: pack('es') },
    { locale: pack('en-GB') },
    { system: 'binary' },
    { dimension: ['mass', 'volume'] },
  );
  const text = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.flat().slice(0, -1).join(''));
  return fc.record({ sign: fc.constantFrom('', '', '-'), text, to: fc.constant(to), options });
});

function outcome(read: () => unknown) {
  try {
    return JSON.stringify(read(), (_, value) => (Object.is(value, -0) || value === Infinity ? `${1 / value}` : value));
  } catch (error) {
    if (error instanceof UnitError) return undefined;
    throw error;
  }
}

test('the quick path and the full reader agree, whatever the options', () => {
  const runs = Number(process.env.FUZZ_RUNS ?? 1500);
  let read = 0;
  const property = fc.property(call, ({ sign, text, to, options }) => {
    for (const reader of [(each) => parse(each, to, options), (each) => parseQuantity(each, options)]) {
      const [quick, full] = ['', ' '].map((space) => outcome(() => reader(space + sign + text)));
      expect(quick).toBe(full);
      read += Number(full !== undefined);
    }
  });
  fc.assert(property, { seed: SEED, numRuns: runs });
  expect(read).toBeGreaterThan(runs / 5);
});

// Each first text reads as the second would, if only its pattern were looked at.
test.each([
  ['50 oz/100 g', '3.5 oz/100 g'],
  ['5 ft4 in', '5 ft2 in'],
  ['1m80', '1m8'],
  [`5'1 1/2`, `5'1/2`],
  ['1/2 mmHg', '120/80 mmHg'],
  ['1 1/2 in', '1 3/2 in'],
])('what is learnt from %j is not applied to %j', (first, text) => {
  const [before, quick, full] = [first, text, ` ${text}`].map((each) => outcome(() => parseQuantity(each)));
  expect(before).toBeDefined();
  expect(quick).toBe(full);
});

test('a bare number in tenths is left to the full reader, which counts its digits', async () => {
  const own = await moduleFrom(`${PAPER}  PAD: { symbol: pad, equals: 10 SHEET, subunit: SHEET }\n`);
  expect(own.parse('2 pad 5', 'sh')).toBe(25);
  expect(() => own.parse('2 pad 05', 'sh')).toThrow('it would have to have 1 digits');
});
