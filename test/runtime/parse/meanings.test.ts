// Text that could be read in two ways. Expected values are worked out from the definitions: 1 in = 2.54 cm,
// 1 lb = 453.59237 g, 1 US cup = 236.5882365 mL, 1 imperial pint = 568.26125 mL, 1 PS = 735.49875 W.
import { describe, expect, test } from 'vitest';
import { convert, parse, parseQuantity, parseRange, quantitySchema, unit } from '../../../generated/index.js';
import { moduleFrom } from '../../support/definitions.js';
import { pack } from '../../support/packs.js';
import { failure } from '../../support/units.js';

const reads = (rows) =>
  test.each(rows)('%j in %s is %d', (text, to, expected, options = undefined) => {
    expect(parse(text, to, options)).toBeCloseTo(expected, 9);
  });

const refuses = (rows) =>
  test.each(rows)('%j in %s is refused', (text, to, code = 'invalid-quantity', options = undefined) => {
    expect(failure(() => parse(text, to, options)).code).toBe(code);
  });

const cooking = { usage: 'cooking' } as const;
const quantity = (text, options = undefined) => JSON.parse(JSON.stringify(parseQuantity(text, options)));

describe('a slash where pairs of values are usual', () => {
  refuses([
    ['12/16 GB', 'GB'],
    ['4/8 GB', 'GB'],
    ['19/25 °C', '°C'],
    ['5/12 V', 'V'],
    ['47/63 Hz', 'Hz'],
    ['13/16 A', 'A'],
    ['5/4 bar', 'bar'],
  ]);
  reads([
    ['1/2 GB', 'GB', 0.5],
    ['1/16 GB', 'MB', 62.5],
    ['3/4 A', 'A', 0.75],
    ['13⁄16 A', 'A', 0.8125],
    ['⅝ V', 'V', 0.625],
    ['29 29/32 inHg', 'inHg', 29.90625],
    ['10/16 in', 'in', 0.625],
    ['5/4 in', 'in', 1.25],
    ['7/20 L', 'mL', 350],
  ]);
  test('holds for a dimension that declares the trait', async () => {
    const own = await moduleFrom(
      'dimension: dose\nstandard: SHOT\ntraits: [pairs]\nunits:\n  SHOT: { symbol: shot }\n',
    );
    expect(own.parse('3/4 shot', 'shot')).toBe(0.75);
    expect(() => own.parse('5/12 shot', 'shot')).toThrow('two values');
  });
});

describe('two amounts of different systems that are near in size', () => {
  refuses([
    ['1 cup 200 mL', 'mL'],
    ['1 lb 400 g', 'g'],
    ['1 m 2 ft', 'm'],
  ]);
  reads([
    ['1 cup + 200 mL', 'mL', 436.5882365],
    ['1 ft 5 cm', 'cm', 35.48],
    ['12 fl oz 355 mL', 'fl oz', 12],
    ['1 month 28 days', 'd', 365.25 / 12 + 28],
    ['5 mg/10 lb', 'mg/lb', 0.5],
    ['300g/10oz', '%', 30000 / 283.49523125],
  ]);
  test('are not divided unless a ratio is asked for', () => {
    expect(() => parseQuantity('300g/10oz')).toThrow('disagree');
    expect(quantity('300g/10oz', cooking)).toEqual({ value: 300, unit: 'GRAM' });
    expect(quantity('5 mg/10 lb').value).toBeCloseTo(0.005 / 4535.9237, 15);
  });
});

describe('a count', () => {
  refuses([
    ['5 ft 3 in * 2', 'in'],
    ['1 kg + 200 g × 2', 'g'],
    ['2 400-gram', 'g'],
  ]);
  reads([
    ['4 mm * 3', 'mm', 12],
    ['1 lb 4 oz × 2', 'oz', 40],
    ['2 400 g', 'g', 2400],
    ['2 15-ounce', 'oz', 30],
    ['3 14.5-oz', 'oz', 43.5],
  ]);
});

describe('a second measure', () => {
  test('is no bare number', () => {
    expect(() => parse('100 mm / 100', 'mm', { defaultUnit: 'mm' })).toThrow('has no unit');
  });
  reads([
    ['60g/2¼oz', 'g', 60, cooking],
    ['2 tbsp (25 mL)', 'tbsp', 2, cooking],
    ['1 cup (about 4 ounces)', 'cup', 1],
    ['1 cup (approx. 240 mL)', 'cup', 1],
  ]);
  refuses([
    ['600g/1lb', 'g', 'invalid-quantity', cooking],
    ['70 kg (180 lb)', 'kg'],
    ['2 tbsp (25 mL)', 'mL'],
  ]);
});

test('a last symbol that is an ordinary word is not multiplied into a plural name', () => {
  for (const text of ['660 square meters in', '5 meters a', '3 liters at'])
    expect(failure(() => parseQuantity(text)).code).toBe('unknown-unit');
  expect(quantity('100 amps hours')).toEqual({ value: 100, unit: 'AMPERE_HOUR' });
  expect(convert(parseQuantity('10 ohms cm').value, parseQuantity('10 ohms cm').unit, 'Ω·m')).toBe(0.1);
});

describe('a prefix', () => {
  reads([
    ['5m', 'Ω', 0.005],
    ['5M', 'Ω', 5e6],
    ['5m', 'Ω', 0.005, { among: ['Ω', 'mΩ', 'MΩ'] }],
    ['512m', 'MiB', 512, { among: ['KiB', 'MiB'] }],
    ['5 mvar', 'var', 0.005],
    ['5 mvarh', 'varh', 0.005],
    ['5 Mvar', 'var', 5e6],
    ['9 mIU', 'IU', 0.009],
  ]);
  refuses([['9 MIU', 'IU', 'ambiguous-unit']]);
  test('does not change from milli to mega to be on a list', () => {
    expect(() => parse('5m', 'Ω', { among: ['Ω', 'MΩ'] })).toThrow();
  });
});

test('a look-up by size does not pick the rare meaning of a factor', () => {
  expect(() => unit('rad/m')).toThrow();
  expect(unit('cm/s²').id).toMatch(/GALILEO|CENTIMETER_PER_SECOND_SQUARED/);
});

describe("a usage's units come before a rare meaning", () => {
  reads([
    ['500 gr', 'g', 500, cooking],
    ['250 ML', 'mL', 250, cooking],
    ['500 gr', 'g', 32.399455],
    ['250 ML', 'L', 250e6],
  ]);
  test('and so do its dimensions', () => {
    expect(quantity('2 c', cooking)).toEqual({ value: 2, unit: 'CUP' });
    expect(quantity('180 °C', cooking)).toEqual({ value: 180, unit: 'CELSIUS' });
    expect(failure(() => parseQuantity('180 C', cooking)).code).toBe('ambiguous-unit');
    expect(quantity('2 oz', { ...cooking, locale: 'en-GB' })).toEqual({ value: 2, unit: 'OUNCE' });
    expect(quantity('20 min (1 cup)', cooking)).toEqual({ value: 20, unit: 'MINUTE' });
    expect(quantity('20 min', cooking)).toEqual({ value: 20, unit: 'MINUTE' });
  });
});

describe('degrees', () => {
  reads([
    ['45°', '°C', 65 / 9, { defaultUnit: '°F' }],
    ['98 degrees', '°C', 330 / 9, { defaultUnit: '°F' }],
    ['50°', '°C', 10, { among: ['°F'] }],
    ['50°', '°C', 10, { system: 'us' }],
    ['50°', '°C', 10, { locale: 'en-US' }],
    ['50°', '°C', 50, { usage: 'weather', locale: 'en-GB' }],
    ['20 Grad', '°C', 20, { locale: pack('de') }],
    ['30°', '°C', 30, { locale: pack('id') }],
    ['30°', '°C', 30, { locale: 'id' }],
    ['37 ° celsius', '°C', 37],
    ['37 grados C', '°C', 37, { locale: pack('es') }],
    ['90°', 'turn', 0.25],
  ]);
  refuses([['45°', '°C', 'ambiguous-unit']]);
});

describe('where the target is a difference, so is the text', () => {
  reads([
    ['5 °F', 'Δ°C', 25 / 9],
    ['3 K', 'Δ°C', 3],
    ['5 degrees Celsius', 'Δ°F', 9],
  ]);
  test('but convert stays strict', () => {
    expect(() => convert(5, '°F' as string, 'Δ°C')).toThrow('Δ°F');
  });
});

describe('spellings of trades', () => {
  reads([
    ['60 ipm', 'mm/s', 25.4],
    ['2 kWhr', 'kJ', 7200],
    ['5 Ws', 'J', 5],
    ['30 cbar', 'kPa', 30],
    ['1 ZiB', 'EiB', 1024],
    ['1 YiB', 'ZiB', 1024],
    ['50 %', '1', 0.5],
  ]);
  refuses([['2mss', 's', 'unknown-unit']]);
});

test('via takes the proportional way where there is a reciprocal one too', () => {
  expect(convert(5, 'mg/kg', 'mg', { via: '70 kg' })).toBe(350);
  expect(convert(1, '%', 'g', { via: '5 kg' })).toBe(50);
  expect(convert(1, 'ppm', 'mg/m³', { via: ['28.01 g/mol', '24.45 L/mol'] })).toBeCloseTo(28.01 / 24.45, 12);
});

describe('a bound', () => {
  const verdict = (to, options, text) => quantitySchema(to, options)['~standard'].validate(text).issues?.[0]?.code;

  test('holds in the unit that it is written in', () => {
    expect(verdict('min/km', { max: '25 km/h' }, '60 km/h')).toBe('too-large');
    expect(verdict('min/km', { max: '25 km/h' }, '12 km/h')).toBeUndefined();
    expect(verdict('km/h', { max: '6 min/km' }, '8 km/h')).toBe('too-large');
  });

  test.each([
    ['5 km/h', '25 km/h'],
    ['25 km/h', '5 km/h'],
  ])('of %s and one of %s allow what lies between them, for a pace', (min, max) => {
    const allowed = ['4 km/h', '12 km/h', '30 km/h'].map((text) => !verdict('min/km', { min, max }, text));
    expect(allowed).toEqual([false, true, false]);
  });

  test('is spelt as the options say, in any unit, and in English', () => {
    expect(verdict('L', { among: ['mL', 'L'], max: '500 ML' }, '9000 L')).toBe('too-large');
    expect(verdict('L', { among: ['mL', 'L'], max: '1 gal' }, '4 L')).toBe('too-large');
    expect(verdict('g', { ...cooking, max: '500 gr' }, '400 g')).toBeUndefined();
    expect(verdict('kg', { locale: 'de', max: '1.500 kg' }, '2 kg')).toBe('too-large');
  });
});

describe("the caller's options are neither kept nor scanned", () => {
  test('a getter of their class counts', () => {
    class Options {
      get system() {
        return 'imperial' as const;
      }
    }
    for (const text of ['1 pint', '1 pint']) expect(parse(text, 'mL', new Options())).toBe(568.26125);
    expect(parseRange('1 pint', 'mL', new Options())).toEqual([568.26125, 568.26125]);
  });

  test('a change to the copy of a pack leaves the original alone', () => {
    const original = structuredClone(pack('de'));
    const copy = structuredClone(original);
    expect(parse('2 Stunden', 'min', { locale: copy })).toBe(120);
    Object.assign(copy, structuredClone(pack('fr')));
    expect(parse('2 Tage', 'h', { locale: original })).toBe(48);
  });
});

describe('messages', () => {
  test.each([
    ['1.5 million km', 'm'],
    ['1 ½ (28 ounce) jars pasta sauce', 'g'],
  ])('%j gets no suggestion that could not be read as %s', (text, to) => {
    const { suggestions = [], message } = failure(() => parse(text, to));
    expect(suggestions).toEqual([]);
    expect(message).not.toMatch(/did you mean/i);
  });

  test('name the likely meaning first, and the values that settle a doubt', () => {
    expect(failure(() => convert(10, '%' as string, 'g')).message).toMatch(/mass or acceleration/);
    expect(failure(() => parse('500k', 'B')).message).toMatch(/metric.*binary/);
  });
});
