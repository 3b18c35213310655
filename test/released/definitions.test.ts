// Definition files that were written for a release, and output folders that it wrote.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../generator/index.js';
import { load } from '../support/definitions.js';
import { makeFolder, readFiles } from '../support/project.js';
import { addedBy, folderOf, RELEASES } from './releases.js';

async function generated(release: string, options = {}, out = makeFolder()) {
  const { ok, diagnostics } = await generate({ paths: [join(folderOf(release), 'units')], out, ...options });
  expect(ok, JSON.stringify(diagnostics)).toBe(true);
  return out;
}

test('the definitions of 1be1647 load whole, and mean what they did', async () => {
  const out = await generated('1be1647');
  const { convert, format, parse, DASH } = load(out);
  const sheets = ['kilosheet', 'Kish', 'quire', 'rm', 'no', 'handful', 'pallet', 'leaf', 'KILOLEAVES', 'kshts'];
  expect(sheets.map((text) => convert(1, text, 'sh'))).toEqual([1000, 1024, 25, 500, 5000, 12, 20000, 1, 1000, 1000]);
  expect([parse('2 bales 3 s', 'sh'), format(7500, 'sh', { to: 'best' })]).toEqual([10003, '1.5 no']);
  expect([convert(4, 'spp', 'ppm'), convert(100, '°C', '°Rø'), convert(1, 'sextant', '°')]).toEqual([15, 60, 60]);
  expect([convert(880, 'Hz', 'ct'), convert(1, 'Hz', 'folds'), convert(2, 'kegs', 'gal')]).toEqual([1200, 0, 31]);
  expect([convert(1, DASH, 'mL'), ...['1 dash', '1 stick', '1 CCF', '1 T'].map((text) => parse(text, 'mL'))]).toEqual([
    1, 1, 100, 100, 100,
  ]);
  const reference = readFiles(out)['UNITS.md'];
  for (const words of ['Counted, not weighed.', 'Twenty quires.', 'Trade custom', 'Not exact.'])
    expect(reference).toContain(words);
});

test('the definitions of 0b1c72e load whole, and mean what they did', async () => {
  const out = await generated('0b1c72e', { locales: ['de', 'ar'] });
  const { format, parse } = load(out);
  const texts = ['1 keg 04', '2 gallons', '1 US gal', '3 ltr', '1 lt. 500'];
  expect(texts.map((text) => parse(text, 'L'))).toEqual([52, 9.09218, 3.785411784, 3, 1.5]);
  expect(['1 barrel', '2 big one'].map((text) => parse(text, 'L', { system: 'trade' }))).toEqual([50, 2]);
  const inCellar = (liters, locale) => format(liters, 'L', { usage: 'cellar', locale });
  expect([inCellar(102, 'de'), inCellar(60, 'de'), inCellar(9.09218, 'en-IE')]).toEqual([
    '2 keg 4 can',
    '60 ltr',
    '2 gal',
  ]);
  expect([parse('PT2M5S', 'tick'), format(125, 'tick', { style: 'clock' })]).toEqual([125, '2:05']);
  expect([format(0, 'kelvin', { usage: 'default', locale: 'de-u-mu-fahrenhe' }), parse('2 mcl', 'cl')]).toEqual([
    '-460 fahrenheit',
    2e6,
  ]);

  const [de, ar] = ['de', 'ar'].map((tag) => load(out, `locales/${tag}`).default);
  expect([format(2, 'keg', { locale: de, style: 'name' }), parse('1 Fass 5 Ltr', 'L', { locale: de })]).toEqual([
    '2 Fässer',
    55,
  ]);
  expect(format(3, 'keg', { locale: ar, style: 'name' })).toContain('براميل');

  const { erp, cldr } = load(out, 'codes/index');
  const liters = [
    [1, 'K1'],
    [1, 'PAL'],
    [20, 'LVL'],
    [1, 'OLD'],
    [4, 'SQR'],
    [2, 'DEC'],
    [0, 'SLP'],
  ];
  expect(liters.map(([value, code]) => erp.convert(value, code, 'L01'))).toEqual([50, 600, 100, 3, 4, 100, 0]);
  expect(() => erp.convert(1, 'BOX', 'L01')).toThrow('a box has no fixed size');
  expect([erp.notice, cldr.convert(1, 'kilotick', 'tick'), cldr.isValid('liter')]).toEqual([
    'For internal use.',
    1000,
    false,
  ]);
});

test.each(
  RELEASES.flatMap((release) => [
    [release, 'ts', 'ts'],
    [release, 'js', 'js'],
    [release, 'js', 'ts'],
  ]),
)(
  'over what %s wrote as %s, %s output leaves nothing stale and keeps hand-written files',
  async (release, before, format) => {
    const own = { 'helpers.ts': 'export {};', 'runtime/mine.ts': 'export {};', 'api/notes.md': 'Mine.' };
    const released = Object.entries(addedBy(release, 'output')[before]).flatMap(([line, paths]) =>
      paths.map((path) => [path, `${line.replace('{}', path)}\n\nstale\n`]),
    );
    const old = await generated(release, { format }, makeFolder({ ...Object.fromEntries(released), ...own }));
    expect(readFiles(old)).toEqual({ ...readFiles(await generated(release, { format })), ...own });
  },
);
