import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { generateFrom, load, moduleFrom, PAPER } from '../support/definitions.js';
import { said } from '../support/messages.js';
import { readFiles } from '../support/project.js';

const ids = (units) => units.map(({ id }) => id);
const WORKING_DAYS = `extend: time
without: [DAY, WEEK]
units:
  DAY: { symbol: d, equals: 8 HOUR }
  WEEK: { symbol: w, equals: 5 DAY }
`;

describe('only', () => {
  const KEGS = 'extend: volume\nonly: [LITER, MILLILITER, GALLON]\nunits:\n  KEG: { equals: 124 PINT }\n';

  test('keeps those, the standard and your own, whatever --include says', async () => {
    const { out, report } = await generateFrom(KEGS, { include: ['volume'], locales: ['de'] });
    const { best, convert, format, unitsOf } = load(out);
    expect([report, ids(unitsOf('volume'))]).toEqual(['', ['CUBIC_METER', 'LITER', 'MILLILITER', 'GALLON', 'KEG']]);
    expect(convert(1, 'keg', 'gal')).toBe(15.5);
    expect([best(0.01, 'gal').unit.id, best(0.01, 'L').unit.id]).toEqual(['GALLON', 'MILLILITER']);
    // The American list for cooking has gallons, and then cups and spoons, which are gone.
    expect(format(0.5, 'gal', { usage: 'fluid', locale: 'en-US' })).toBe('0.5 gal');
    expect(format(2, 'L', { locale: load(out, 'locales/de').default, style: 'name' })).toBe('2 Liter');
    const { ucum } = load(out, 'codes/index');
    expect([ucum.unit('[gal_us]').id, ucum.unit('[pt_us]').id]).toEqual(['GALLON', '[pt_us]']);
  });

  test('neither the module nor its bundle names a unit that was left out', async () => {
    const { out } = await generateFrom(KEGS, { locales: ['de'] });
    const { outputFiles } = buildSync({
      entryPoints: [join(out, 'index.ts')],
      bundle: true,
      minify: true,
      write: false,
    });
    const own = Object.entries(readFiles(out)).filter(([path]) => !path.startsWith('runtime/'));
    const gone = /\b(PINT|QUART|TEASPOON|DECILITER|IMPERIAL_GALLON|CUBIC_INCH)\b|teaspoon|Teelöffel|in³/;
    // The code systems keep their whole vocabulary, since a code converts without a class.
    const files = own.filter(([path]) => path !== 'codes/tables.ts');
    expect(
      [...files, ['bundle', outputFiles[0].text]].filter(([, text]) => gone.test(text)).map(([path]) => path),
    ).toEqual([]);
  });

  test('the lists of several documents add up, and an empty one keeps the standard', async () => {
    const documents = ['only: [FOOT, MILE]', 'only: KILOMETER', 'without: [MILE]'].map(
      (line) => `extend: length\n${line}\n`,
    );
    const { unitsOf, parse } = await moduleFrom([...documents, 'extend: mass\nonly: []\n'].join('---\n'));
    expect([ids(unitsOf('length')).sort(), ids(unitsOf('mass'))]).toEqual([
      ['FOOT', 'INCH', 'KILOMETER'],
      ['KILOGRAM'],
    ]);
    expect(parse(`5'11`, 'in')).toBe(71);
  });

  test('a spelling does not pass to a unit that had it only informally', async () => {
    const { parse } = await moduleFrom('extend: volume\nonly: [LITER, IMPERIAL_GALLON, METRIC_CUP, IMPERIAL_CUP]\n');
    for (const text of ['1 gal', '1 cup'])
      expect(() => parse(text, 'L')).toThrow(expect.objectContaining({ code: 'ambiguous-unit' }));
    expect(parse('1 gal', 'L', { system: 'imperial' })).toBe(4.54609);
  });

  test('every built-in dimension can be cut down to any one unit', async () => {
    const { dimensions, unitsOf } = await import('../../generated/index.js');
    for (const pick of [(units) => units.at(-1), (units) => units[units.length >> 1]]) {
      const yaml = dimensions.map((name) => `extend: ${name}\nonly: ${pick(unitsOf(name)).id}\n`).join('---\n');
      expect(said(await generateFrom(yaml, { classesOnly: true }))).toEqual([]);
    }
  });
});

describe('without', () => {
  test('frees the ids and spellings, and other built-in units keep their sizes', async () => {
    const { out, report } = await generateFrom(WORKING_DAYS);
    const { best, convert, DAY, format, parse } = load(out);
    expect([report, parse('1w 2d', 'h'), convert(1, 'fortnight', 'h')]).toEqual(['', 56, 336]);
    // The new DAY has none of the places of the old one.
    expect([best(48, 'h').unit.id, format(48, 'h', { usage: 'default' }), DAY.iso8601]).toEqual([
      'HOUR',
      '48 h',
      undefined,
    ]);
    expect(load(out, 'codes/index').ucum.convert(1, 'd', 'h')).toBe(24);
  });

  test('a bare number is not read in a subunit that was replaced', async () => {
    const { parse } = await moduleFrom('extend: time\nwithout: MINUTE\nunits:\n  MINUTE: { equals: 100 SECOND }\n');
    expect(() => parse('3h20', 's')).toThrow('has no unit');
  });

  test.each([
    ['extend: time\nwithout: [SECOND]', 'SECOND is the standard of time, and cannot be left out'],
    ['extend: time\nwithout: [DAYS]', 'DAYS is not a built-in unit of time | did you mean DAY?'],
    ['extend: volume\nonly: [BARREL]', 'did you mean OIL_BARREL?'],
    ['extend: time\nonly: [FOOT]', 'it is a unit of length'],
    [`extend: paper\nonly: [SHEET]\n---\n${PAPER}`, 'only and without choose built-in units, and paper has none'],
    ['extend: time\nbest: { mine: [DAY] }\nwithout: [DAY]', 'DAY is not a unit of time'],
  ])('%j is an error at its line', async (yaml, text) => {
    const found = said(await generateFrom(yaml));
    expect(found).toEqual([expect.stringMatching(/^2 error/)]);
    expect(found[0]).toContain(text);
  });
});

describe('built-in spellings that still hold the old size of a word', () => {
  const OWN_TIME =
    'dimension: time\nstandard: SECOND\nunits:\n  SECOND: { symbol: s }\n  HOUR: { symbol: h, equals: 3600 SECOND }\n  DAY: { symbol: d, equals: 8 HOUR }\n';

  test.each([OWN_TIME, WORKING_DAYS])('are listed, with the line that leaves them out (%#)', async (yaml) => {
    const include = ['volume', 'volume-flow'];
    const [warning, second] = said(await generateFrom(yaml, { include, classesOnly: true }));
    expect([/warning: DAY has another size .* "gal\/d" is still GALLON_PER_DAY/.test(warning), second]).toEqual([
      true,
      undefined,
    ]);
    const [, line] = /`(without: .*?)`/.exec(warning);
    const mended = await generateFrom(`${yaml}---\nextend: volume-flow\n${line}\n`, { include });
    expect([said(mended), load(mended.out).convert(8, 'gal/d', 'gal/h')]).toEqual([[], 1]);
  });

  test('a unit of the same size is in no doubt', async () => {
    const result = await generateFrom(OWN_TIME.replace('8 HOUR', '24 HOUR'), {
      include: ['volume-flow'],
      classesOnly: true,
    });
    expect(said(result)).toEqual([]);
  });
});

describe("a clash with a built-in unit stands at the author's line, and shows what to write", () => {
  test.each([
    ['extend: mass\namend:\n  TONNE: { aliases: [ton] }\n', 'write `TONNE: { takes: [ton] }` under `amend`'],
    ['extend: length\namend:\n  INCH: { aliases: [mi] }\n', 'write `without: [MILE]`'],
    ['extend: time\nunits:\n  DAY: { equals: 8 HOUR }\n', 'write `without: [DAY]` beside `extend: time`'],
    ['extend: time\nunits:\n  SECOND: { equals: HOUR }\n', 'it is the standard, and cannot be left out'],
  ])('%j', async (yaml, hint) => {
    const { diagnostics } = await generateFrom(yaml);
    expect(
      diagnostics.map(({ location, related }) => [location.file.endsWith('a.yaml'), location.line, related]),
    ).toEqual([[true, 3, undefined]]);
    expect(diagnostics[0].hint).toContain(hint);
  });

  test('an unknown id that is an alias leads to its unit', async () => {
    const yaml = 'extend: volume\nunits:\n  TANK: { equals: 2 BARREL }\n';
    expect(said(await generateFrom(yaml))[0]).toContain('did you mean OIL_BARREL?');
  });
});

describe('prefixes', () => {
  test('an amendment gives them to a built-in unit or to your own', async () => {
    const yaml = `extend: volume\namend:\n  GALLON: { prefixes: [kilo] }\n  LITER: { prefixes: [milli] }\n---\n${PAPER}amend:\n  SHEET: { prefixes: mega }\n  MEGASHEET: { aliases: heap }\n`;
    const { convert } = await moduleFrom(yaml);
    expect([convert(1, 'kgal', 'L'), convert(2, 'kilogallons', 'gal'), convert(1, 'heap', 'sh')]).toEqual([
      3785.411784, 2000, 1e6,
    ]);
  });

  test.each([
    ['volume', 'MILLILITER', 'MILLILITER has a prefix already | give the prefixes to LITER'],
    ['volume', 'CUBIC_FOOT', 'would be read as raised to its power too'],
    ['power', 'DECIBEL_MILLIWATT', 'is logarithmic, and takes no prefixes'],
    ['volume', 'GALON', 'GALON is not a unit of volume'],
  ])('in %s, %s takes none', async (dimension, id, text) => {
    expect(said(await generateFrom(`extend: ${dimension}\namend:\n  ${id}: { prefixes: [kilo] }\n`))).toEqual([
      expect.stringContaining(text),
    ]);
  });

  test('a standard that a prefix would make is an error that says what to write', async () => {
    const units = (lines: string) => `dimension: weight\nstandard: KILOGRAM\nunits:\n${lines}`;
    const [error] = said(await generateFrom(units('  GRAM: { symbol: g, prefixes: [milli, kilo] }\n')));
    expect(error).toContain('add `KILOGRAM: { symbol: kg }` to units, give GRAM `factor: 1000`, and take kilo off');
    const { convert } = await moduleFrom(
      units('  KILOGRAM: { symbol: kg }\n  GRAM: { symbol: g, factor: 1000, prefixes: [milli] }\n'),
    );
    expect(convert(1, 'kg', 'mg')).toBe(1e6);
  });
});

test('a declared symbol with a power is a factor, though its stem is no unit', async () => {
  const plates =
    'dimension: plates\nstandard: PLATE\nunits:\n  PLATE:\n---\ndimension: rate\nstandard: TICK\nunits:\n  TICK: { symbol: s⁻¹ }\n';
  const { convert } = await moduleFrom(plates, { include: ['area'] });
  for (const via of ['400 ft²/plate', '400 ft^2/plate', '400 ft2/plate'])
    expect(convert(2, 'plate', 'ft²', { via })).toBe(800);
  expect([convert(1, 'yd⁴', 'ft²·ft²'), convert(9, 'plate/yd²', 'plate/ft²'), convert(9, 'ft²·s⁻¹', 'yd²/s')]).toEqual([
    81, 1, 1,
  ]);
  expect(() => convert(1, 'ft³', 'yd³')).toThrow('"ft" is not a unit');
});
