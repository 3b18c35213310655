import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { format, parse, parseQuantity, parseRange, unitName } from '../../../generated/index.js';
import { generateFrom, load } from '../../support/definitions.js';
import { pack } from '../../support/packs.js';
import { failure } from '../../support/units.js';

const de = pack('de');

describe('reading', () => {
  test.each([
    ['2 Stunden', 'min', 'de', 120],
    ['1 Std. 30 Min.', 'min', 'de', 90],
    ['1 stunde 30 min', 'min', 'de', 90],
    ['2 hours', 'min', 'de', 120],
    ['1,5 часа', 'min', 'ru', 90],
    ['5 км', 'm', 'ru', 5000],
    ['saa 2 dakika 5', 'min', 'sw', 125],
    ['時速 36 キロメートル', 'm/s', 'ja', 10],
    ['ساعتان', 'min', 'ar', 120],
    ['90 Grad', '°', 'de', 90],
    ['1,5e1 Grad', '°', 'de', 15],
    ['%5', '‰', 'tr', 50],
  ])('%s is read in %s, with the tag %s or its pack', (text, to, tag, value) => {
    expect([parse(text, to, { locale: tag }), parse(text, to, { locale: pack(tag) })]).toEqual([value, value]);
  });

  test('English comes first with a tag, and the language with a pack', () => {
    expect([parse('2 s', 's', { locale: 'tr' }), parse('2 s', 's', { locale: pack('tr') })]).toEqual([2, 7200]);
    expect([parse('90 grad', '°', { locale: 'de' }), parse('90 grad', '°', { locale: de })]).toEqual([81, 90]);
    expect(parseQuantity('5 g', { locale: pack('ru') }).unit.id).toBe('GRAM');
  });

  test("a usage or a system gives a word the region's meaning, unless the word names another's", () => {
    expect(parse('2 EL', 'mL', { locale: de })).toBe(29.5735295625);
    expect(parse('2 EL', 'mL', { locale: de, usage: 'cooking' })).toBe(30);
    expect(parse('1 Tasse', 'mL', { locale: de, usage: 'cooking' })).toBe(250);
    expect(parse('1 амер. чашка', 'mL', { locale: pack('ru'), usage: 'cooking' })).toBe(236.5882365);
    expect(parse('1 US gallon', 'L', { locale: pack('en-GB'), system: 'imperial' })).toBe(3.785411784);
    expect(failure(() => parse('1 Gallone', 'L', { locale: 'de', system: 'imperial' })).code).toBe('ambiguous-unit');
  });

  test('a word of two units is ambiguous, unless an option or the part before it tells', () => {
    const en = pack('en');
    expect(failure(() => parse('6m', 's', { locale: en })).message).toMatch(/MINUTE.* or MONTH/);
    expect(failure(() => parse('1y 6m', 's', { locale: en })).code).toBe('ambiguous-unit');
    expect(parse('1h 6m', 'min', { locale: en })).toBe(66);
    expect(parse('6m', 's', { locale: en, among: ['h', 'min'] })).toBe(360);
  });

  test('an error names the word, and its place in the text as typed', () => {
    expect(failure(() => parse('2 Stunden', 'm', { locale: de })).code).toBe('incompatible-units');
    const { code, start, end } = failure(() => parse('saa 2 5 xyz', 'min', { locale: pack('sw') }));
    expect([code, start, end]).toEqual(['unknown-unit', 8, 11]);
    expect(failure(() => parse('1 m', 'm', { locale: { default: de } as never })).message).toContain('default export');
  });

  test('a range, and a pack copied for another region', () => {
    expect(parseRange('2–3 Stunden', 'min', { locale: de })).toEqual([120, 180]);
    expect(parse("1'000.5 Meter", 'm', { locale: { ...de, tag: 'de-CH' } })).toBe(1000.5);
  });
});

describe('writing', () => {
  test.each([
    [2, 'kWh', { locale: de, style: 'name' }, '2 Kilowattstunden'],
    [2, 'kWh', { locale: 'de', style: 'name' }, '2 kilowatt-hours'],
    [5, 'km', { locale: pack('ru') }, '5 km'],
    [5, 'km', { locale: pack('ru'), style: 'name' }, '5 километров'],
    [30, 'mL', { locale: de, usage: 'cooking', style: 'name' }, '2 Esslöffel'],
    [180, 'cm', { locale: { ...de, tag: 'de-AT' }, usage: 'person-height' }, '1 m 80 cm'],
    // Each of these would otherwise be read back as another unit.
    [5, 's', { locale: pack('tr') }, '5 sn.'],
    [5, 'h', { locale: 'tr', style: 'narrow' }, '5 sa.'],
  ])('%d %s, case %#', (value, unit, options, text) => {
    expect(format(value, unit, options as never)).toBe(text);
  });

  test('unitName gives a label, or the form for a count', () => {
    expect([undefined, 1, 1.5].map((count) => unitName('h', { locale: de, count }))).toEqual([
      'Stunden',
      'Stunde',
      'Stunden',
    ]);
    expect([undefined, 2, 5].map((count) => unitName('h', { locale: pack('ru'), count }))).toEqual([
      'часы',
      'часа',
      'часов',
    ]);
    expect([unitName('ft'), unitName('ft', { count: 1 }), unitName('ft', { style: 'symbol' })]).toEqual([
      'feet',
      'foot',
      'ft',
    ]);
    expect(unitName('h', { locale: 'de', style: 'short' })).toBe('Std.');
    expect(failure(() => unitName('h', { style: 'clock' as never })).message).toContain('one of "name", "short"');
  });
});

describe("a user's module", () => {
  const KEGS = `extend: volume
units:
  KEG:
    equals: 50 LITER
    translations:
      de: { symbol: Fass, one: Fass, other: Fässer }
      de-AT: { one: Fassl, other: Fassln }
      gsw: { other: "Fässli's" }
      sw: { other: "kasiki {0}" }
  MY_LITER: { equals: LITER }
amend:
  LITER: { translations: { de: { symbol: Ltr. } } }
`;

  test("has its own translations over the built-in units' names", async () => {
    const { out, report, again } = await generateFrom(KEGS, { locales: ['de', 'de-AT', 'gsw', 'sw'] });
    expect(report).toBe('');
    const mine = load(out);
    const [de, at, gsw, sw] = ['de', 'de-AT', 'gsw', 'sw'].map((tag) => load(out, `locales/${tag}`).default);
    const shown = (value: number, unit: string, locale: unknown, style = 'name') =>
      mine.format(value, unit, { locale, style });
    expect([shown(1, 'keg', de), shown(2, 'keg', de), shown(2, 'keg', at), shown(2, 'keg', at, 'short')]).toEqual([
      '1 Fass',
      '2 Fässer',
      '2 Fassln',
      '2 Fass',
    ]);
    expect([shown(2, 'keg', gsw), shown(2, 'keg', sw)]).toEqual(["2 Fässli's", 'kasiki 2']);
    expect([shown(2, 'L', de, 'short'), shown(2, 'tbsp', de), shown(2, 'MY_LITER', de)]).toEqual([
      '2 Ltr.',
      '2 Esslöffel',
      '2 my liters',
    ]);
    expect([mine.parse('2 Fässer 5 Liter', 'L', { locale: de }), mine.parse('kasiki 2', 'L', { locale: sw })]).toEqual([
      105, 100,
    ]);
    expect(readFileSync(join(out, 'UNITS.md'), 'utf8')).toContain('UNICODE LICENSE V3');
    await again({ locales: ['de'] });
    expect(['de', 'sw'].map((tag) => existsSync(join(out, `locales/${tag}.ts`)))).toEqual([true, false]);
  });

  test("is warned of a translation that is another unit's word", async () => {
    const { report } = await generateFrom(KEGS.replace('symbol: Fass', 'symbol: Liter'), {
      locales: ['de'],
      check: true,
    });
    expect(report).toMatch(/a.yaml:6:7 warning: in de, "Liter" is also a word for LITER/);
  });

  test.each([
    ['xx', 'there are no names in xx'],
    ['sr-Latn', 'there are no names in sr-Latn'],
    ['../de', 'not a valid language tag'],
  ])('cannot have the locale %s', async (tag, message) => {
    const { ok, report, out } = await generateFrom(KEGS, { locales: [tag] });
    expect([ok, existsSync(out)]).toEqual([false, false]);
    expect(report).toContain(message);
  });
});
