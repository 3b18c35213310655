// Expected values: 1 t = 1000 kg, 1 PS = 735.49875 W, 1 hp = 745.69987158227022 W, 1 imperial pint = 568.26125 mL.
import { describe, expect, test } from 'vitest';
import { format, parse } from '../../../generated/index.js';
import { generateFrom, load, PAPER } from '../../support/definitions.js';
import { said } from '../../support/messages.js';
import { pack } from '../../support/packs.js';
import { failure } from '../../support/units.js';

const reads = (rows, options = {}) =>
  test.each(rows)('%s: %j in %s is %d', (tag, text, to, expected) => {
    expect(parse(text, to, { ...options, locale: pack(tag) })).toBeCloseTo(expected, 9);
  });

describe("a word that names no country has its region's meaning", () => {
  reads([
    ['it', '1 tonnellata', 'kg', 1000],
    ['zh', '2 吨', 'kg', 2000],
    ['uk', '3 тонни', 'kg', 3000],
    ['nl', '2 ton', 'kg', 2000],
    ['de', '100 PS', 'W', 73_549.875],
    ['it', '100 CV', 'W', 73_549.875],
    ['fr', '100 ch', 'W', 73_549.875],
    ['ru', '100 л. с.', 'W', 73_549.875],
    ['de', '100 hp', 'W', 74_569.987158227],
    ['en-GB', '1 pint', 'mL', 568.26125],
    ['en-GB', '1 pt', 'mL', 568.26125],
    ['en-GB', '1 US pint', 'mL', 473.176473],
    ['en-AU', '20 fl oz', 'mL', 568.26125],
    ['fr-CA', '1 gallon', 'L', 4.54609],
    ['en', '1 pint', 'mL', 473.176473],
  ]);

  test('a British ton is ambiguous', () => {
    expect(failure(() => parse('1 ton', 'kg', { locale: pack('en-GB') })).code).toBe('ambiguous-unit');
  });

  test('a tag leaves English as it is', () => {
    expect(parse('1 pint', 'mL', { locale: 'en-GB' })).toBe(473.176473);
  });

  test('the US unit is written so that it reads back', () => {
    expect(format(2, 'PINT', { locale: pack('en-GB'), style: 'name' })).toBe('2 US pints');
    expect(format(2, 'SHORT_TON', { locale: pack('it'), style: 'name' })).not.toContain('tonnellate');
  });

  test('a bare degree sign is never written for Fahrenheit', () => {
    for (const locale of ['id', pack('id')]) expect(format(30, '°F', { locale, style: 'narrow' })).toBe('30°F');
  });
});

describe('kitchen words', () => {
  reads(
    [
      ['de', '1 Pfund', 'g', 500],
      ['de', '1 lb', 'g', 453.59237],
      ['cs', '2 pl', 'mL', 30],
      ['sk', '1 PL', 'mL', 15],
      ['it', '2 cucchiai', 'mL', 30],
      ['pl', '2 łyżki', 'mL', 30],
      ['fr', '2 càs', 'mL', 30],
    ],
    { usage: 'cooking' },
  );
});

describe('everyday words', () => {
  reads([
    ['zh', '42公斤', 'kg', 42],
    ['it', '2 cucchiai', 'tbsp', 2],
    ['bg', '2 кг', 'g', 2000],
    ['ru', '5 сек', 's', 5],
    ['ru', '2 суток', 'h', 48],
    ['ja', '3キロ', 'm', 3000],
    ['ja', '3キロ', 'g', 3000],
    ['es', '3 kilometros', 'm', 3000],
    ['pl', '2 lyzki', 'tbsp', 2],
    ['es', '500 gr', 'g', 500],
    ['it', '30 sec', 's', 30],
    ['zh', '36千米每小时', 'm/s', 10],
    ['de', '1 Stunde und 30 Minuten', 'min', 90],
    ['fr', '1 heure et 30 minutes', 'min', 90],
    ['es', '1 hora y 30 minutos', 'min', 90],
    ['ru', '1 час и 30 минут', 'min', 90],
  ]);

  test('are read in your own translations, and never written', async () => {
    const translations = '{ de: { one: Päckchen, other: Päckchen, aliases: [Pck., Tütchen] } }';
    const yaml = `${PAPER}  PAD: { equals: 50 SHEET, translations: ${translations} }\n`;
    const { out } = await generateFrom(yaml, { locales: ['de'] });
    const [own, { default: locale }] = await Promise.all([load(out), load(out, 'locales/de')]);
    for (const word of ['Pck.', 'Tütchen', 'Tutchen']) expect(own.parse(`2 ${word}`, 'sh', { locale })).toBe(100);
    expect(own.format(2, 'PAD', { locale, style: 'name' })).toBe('2 Päckchen');
  });

  test('cannot be taken from a unit that CLDR lacks', async () => {
    const yaml = `${PAPER}  PAD: { equals: 50 SHEET, translations: { de: { takes: tonn } } }\n`;
    expect(said(await generateFrom(yaml, { locales: ['de'] })).join()).toContain('CLDR has no names for tonn');
  });
});

describe('a letter that is the month in a language is the minute after hours', () => {
  reads([
    ['ru', '3ч 20м', 'min', 200],
    ...['ca', 'en-CA', 'es', 'fr', 'lt', 'lv', 'sk', 'sl'].map((tag) => [tag, '3h 20m', 'min', 200]),
    ['es', '1a 6m', 'mo', 18],
  ]);

  test('and is refused where nothing tells', () => {
    expect(failure(() => parse('3h', 'min', { locale: pack('hu') })).code).toBe('ambiguous-unit');
    expect(failure(() => parse('1г 6м', 'd', { locale: pack('ru') })).code).toBe('ambiguous-unit');
  });
});
