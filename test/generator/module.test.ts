import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generate } from '../../generator/index.js';
import { generateFrom, load, moduleFrom, PAPER } from '../support/definitions.js';
import { makeFolder, output, ROOT, readFiles, writeFiles } from '../support/project.js';

test('generating from nothing gives the committed bytes', async () => {
  const out = makeFolder();
  expect((await generate({ paths: [join(ROOT, 'units')], out })).diagnostics).toEqual([]);
  const unix = Object.entries(readFiles(join(ROOT, 'generated'))).map(([path, text]) => [
    path,
    text.replaceAll('\r\n', '\n'),
  ]);
  expect(readFiles(out)).toEqual(Object.fromEntries(unix));
});

describe('a small fixture, generated and run', async () => {
  const units = await moduleFrom({
    // Sorted first, so it refers forward to both other files.
    'a.yaml': `dimension: throughput
standard: SHEET_PER_TICK
units:
  REAM_PER_SHIFT: { symbol: rps, equals: REAM / SHIFT }
  SHEET_PER_TICK: { symbol: spt, equals: SHEET / TICK }
  TICKS_PER_HUNDRED: { symbol: tph, equals: TICK / (100 SHEET), reciprocal: true }
`,
    'deep/er/b.yml': `${PAPER}    aliases: [leaflet, shx]
    prefixes: [kilo, kibi]
  REAM: { symbol: rm, equals: 20 QUIRE, informal: [r] }
  QUIRE: { factor: 1/25 }
  STACK: { symbol: st, factor: 1/3, offset: -10 }
  BULK: { symbol: dBq, equals: QUIRE, log: { base: 10, multiplier: 10 } }
best:
  trade: [REAM, SHEET, QUIRE]
`,
    'c.yaml': 'dimension: work\nstandard: TICK\nunits:\n  TICK:\n  SHIFT: { equals: 400 TICK }\n',
  });
  const { SHEET, REAM, QUIRE, KIBISHEET, KILOSHEET, STACK, convert } = units;

  test('holds its own units and no others', () => {
    expect(units.dimensions).toEqual(['paper', 'throughput', 'work']);
    expect(units.findUnit('ft')).toBeUndefined();
  });

  test('is wired to its standards', () => {
    for (const unit of units.unitsOf('paper')) expect(unit.standard).toBe(SHEET);
    expect(units.REAM_PER_SHIFT.standard).toBe(units.SHEET_PER_TICK);
    expect([REAM.factor, REAM.value(2), QUIRE.convert(50), STACK.convert(30)]).toEqual([0.002, 1000, 2, 0]);
  });

  test('names its units', () => {
    expect([QUIRE.symbol, QUIRE.singular, QUIRE.plural]).toEqual(['quire', 'quire', 'quires']);
    expect([KIBISHEET.symbol, KILOSHEET.symbol, KILOSHEET.plural]).toEqual(['Kish', 'ksh', 'kilosheets']);
    expect(['Kiloleaflet', 'kshx'].map((text) => units.unit(text))).toEqual([KILOSHEET, KILOSHEET]);
  });

  test.each([
    [3, 'rm', 'quires', 60],
    [1, 'Kish', 'ksh', 1.024],
    [1, 'rps', 'spt', 1.25],
    [1, 'quire/shift', 'spt', 0.0625],
    [1, 'rps', 'tph', 80],
    [0.1, 'st', 'sh', 30.3],
    [2500, 'sh', 'dBq', 20],
  ])('converts %d %s to %s', (value, from, to, expected) => {
    expect(convert(value, from, to)).toBe(expected);
  });

  test('reads and writes them', () => {
    expect(units.parse('1 r 2 quires', 'sh')).toBe(550);
    expect(units.best(1250, 'sh')).toEqual({ value: 2.5, unit: REAM });
    expect(units.format(530, 'sh', { to: [REAM, QUIRE, SHEET], style: 'name' })).toBe('1 ream 1 quire 5 sheets');
  });
});

describe('built-in units', () => {
  test('may be named without coming into the output', async () => {
    const units = await moduleFrom(
      'dimension: cloth\nstandard: ELL\nunits:\n  ELL: { equals: 45 INCH }\n  BOLT: { equals: 40 YARD }\n',
    );
    expect(units.dimensions).toEqual(['cloth']);
    expect(units.convert(1, 'bolt', 'ell')).toBe(32);
  });

  test("give way to the user's own ids", async () => {
    const units = await moduleFrom(`${PAPER}  FOOT: { equals: 7 SHEET }\n  BALE: { equals: 2 FOOT }\n`);
    expect(units.convert(1, 'bale', 'sh')).toBe(14);
  });

  test('come with a dimension that is extended, from any number of files', async () => {
    const units = await moduleFrom({
      'a.yaml': 'extend: length\nunits:\n  SMOOT: { equals: 67 INCH }\nbest:\n  campus: [BRIDGE, SMOOT]\n',
      'b.yaml': 'extend: length\nunits:\n  BRIDGE: { equals: 364.4 SMOOT }\n',
    });
    expect(units.dimensions).toEqual(['length']);
    expect(units.SMOOT.standard).toBe(units.INCH);
    expect(units.convert(1, 'smoot', 'm')).toBe(1.7018);
    expect(units.best(670, 'in', { system: 'campus' })).toEqual({ value: 10, unit: units.SMOOT });
  });

  test('come with --include, and join expressions', async () => {
    const units = await moduleFrom(PAPER, { include: ['time', 'mass'] });
    expect(units.dimensions).toEqual(['mass', 'paper', 'time']);
    expect(units.convert(2, 'sh/min', 'sh/h')).toBe(120);
  });

  test("relate to the user's own length, if its standard is one of theirs", async () => {
    const units = await moduleFrom(
      'dimension: length\nstandard: METER\nunits:\n  METER:\n  LAP: { equals: MILE / 4 }\n',
    );
    expect(units.convert(1, 'lap', 'meter')).toBe(402.336);
  });

  test('cannot be included under a name that the user declares', async () => {
    const { report } = await generateFrom(PAPER.replace('paper', 'mass'), { include: ['mass'] });
    expect(report).toContain('mass is both declared here and included');
  });
});

describe('numbers', () => {
  test('keep every digit', async () => {
    const { A, convert } = await moduleFrom(`${PAPER}  A: { factor: 0.12345678901234567890123 }\n`);
    expect(A.factor).toBe(Number('0.12345678901234567890123'));
    expect(convert(10n ** 23n, 'sh', 'A')).toBe(12345678901234567890123n);
  });

  test.each([
    ['1/12 SHEET', 1 / 12],
    ['SHEET / 2 SHEET * SHEET', 0.5],
    ['SHEET^2 / 4·SHEET', 0.25],
    ['SHEET / 2 * 8', 4],
    ['(3 SHEET)^2 SHEET^-1', 9],
    ['0.1 * 3 SHEET', 0.3],
    ['2.5E3 SHEET', 2500],
    ['pi SHEET', Math.PI],
    ['7 SHEET * DEGREE / ARCMINUTE', 420],
    ['SHEET * CELSIUS / FAHRENHEIT', 1.8],
  ])('%s is %d sheets', async (equals, expected) => {
    const { convert } = await moduleFrom(`${PAPER}  A:\n    equals: ${equals}\n`);
    expect(convert(1, 'A', 'sh')).toBe(expected);
  });
});

test('levels may fall, have any base and any multiplier', async () => {
  const { convert } = await moduleFrom(`${PAPER}  PH: { factor: 1, log: { base: 10, multiplier: -1 } }
  STOP: { factor: 1/4, log: { base: 2, multiplier: 3 } }
  THIRD: { factor: 1, log: { base: 8, multiplier: 1/3 } }
  GAUGE: { factor: 1, offset: -1 }
`);
  const exact = [
    convert(7, 'PH', 'sh'),
    convert(1e-7, 'sh', 'PH'),
    convert(9, 'STOP', 'sh'),
    convert(1, 'THIRD', 'sh'),
    convert(-2, 'PH', 'GAUGE'),
  ];
  expect(exact).toEqual([1e-7, 7, 32, 512, 99]);
  for (const [result, truth] of [
    [convert(7.5, 'PH', 'sh'), Math.sqrt(1e-15)],
    [convert(2, 'sh', 'PH'), -Math.LN2 / Math.LN10],
    [convert(1, 'GAUGE', 'PH'), -Math.LN2 / Math.LN10],
    [convert(1.5, 'STOP', 'sh'), 4 * Math.SQRT2],
    [convert(2, 'sh', 'THIRD'), 1 / 9],
    [convert(1, 'THIRD', 'STOP'), 21],
  ])
    expect(result / truth).toBeCloseTo(1, 14);
});

describe("users' text", () => {
  test.each(['N', 'no', 'null', 'true', '~', '010', '1e3', '__proto__', 'constructor'])(
    'symbol: %s is those letters',
    async (symbol) => {
      const { A, unit } = await moduleFrom(`${PAPER}  A:\n    symbol: ${symbol}\n    factor: 2\n`);
      expect(A.symbol).toBe(symbol);
      expect(unit(symbol)).toBe(A);
    },
  );

  // biome-ignore lint/suspicious/noTemplateCurlyInString: the placeholder is the input
  const text = '*/ throw 1 /* `a` ${x} | \\ \' " <b>\n# two\u2028@ts-nocheck';
  const spelling = text.split('\n')[0];
  const [long, short] = [JSON.stringify(text), JSON.stringify(spelling)];
  const yaml = `${PAPER}  A: { symbol: ${short}, description: ${long}, source: ${long}, factor: 2 }
  B: { names: [${short.replace('1', '2')}], equals: 3 A }
description: ${long}
`;

  test.each(['ts', 'js'])('stays text in %s', async (format) => {
    const { out, report } = await generateFrom({ "it's */ a.yaml": yaml }, { format });
    expect(report).toBe('');
    if (format === 'js') writeFiles(out, { 'index.ts': "export * from './index.js';" });
    const units = load(out);
    expect(units.A.symbol).toBe(spelling);
    expect(units.convert(1, spelling, 'sh')).toBe(0.5);
    expect(readFiles(out)[`paper.${format}`]).toContain('*\\/ throw 1 /* `a`');
  });

  test('stays text in UNITS.md', async () => {
    const lines = readFiles((await generateFrom(yaml)).out)['UNITS.md'].split('\n');
    const rows = lines.filter((line) => line.startsWith('|')).map((line) => line.replace(/\\./g, '').split('|'));
    expect(rows.map((cells) => cells.length)).toEqual([8, 8, 8, 8, 8]);
    expect(rows.flatMap((cells) => cells.slice(2)).join('')).not.toMatch(/[`*$]|<b>/);
    expect(lines.filter((line) => line.startsWith('#'))).toEqual(['# Units', '## paper']);
  });

  test("may name a dimension after the module's own files, or a keyword", async () => {
    const names = ['index', 'runtime', 'api', 'units', 'class', 'con', 'constructor', 'a-1', 'a1'];
    const units = await moduleFrom(
      names.map((name, i) => `dimension: ${name}\nstandard: U${i}\nunits: { U${i}: }\n`).join('---\n'),
    );
    expect(names.map((name) => units.unitsOf(name)[0].dimension)).toEqual(names);
  });

  test('may give a unit the id of a global or a runtime constant', async () => {
    const units = await moduleFrom(`${PAPER}  JSON: { factor: 2 }\n  ONE: { factor: 4 }\n  URL: { factor: 8 }\n`);
    expect(units.format(1, 'JSON', { to: 'ONE' })).toBe('2 one');
  });
});

describe('formats', () => {
  test('JavaScript runs in Node as it is, even inside a CommonJS package', async () => {
    const { folder, out } = await generateFrom(`${PAPER}  REAM: { equals: 500 SHEET }\n`, { format: 'js' });
    writeFiles(folder, {
      'package.json': '{ "type": "commonjs" }',
      'main.mjs': "import { convert } from './generated/index.js'; console.log(convert(2, 'reams', 'sh'));",
    });
    expect(output(folder, process.execPath, 'main.mjs')).toBe('1000\n');
    expect(Object.keys(readFiles(out)).filter((path) => /^paper|(?<!\.d)\.ts$/.test(path))).toEqual([
      'paper.d.ts',
      'paper.js',
    ]);
  });

  test.each([
    ['js', '.js'],
    ['ts', '.ts'],
    ['none', ''],
  ])('with the import extension %s, every import stays inside the module', async (importExtension, extension) => {
    const { out } = await generateFrom(PAPER, { importExtension });
    const files = readFiles(out);
    const imports = Object.entries(files).flatMap(([path, text]) =>
      Array.from(text.matchAll(/ from '([^']+)';/g), ([, specifier]) => join(path, '..', specifier)),
    );
    const known = Object.keys(files).map((path) => join(path.replace(/\.ts$/, extension)));
    expect(imports.length).toBeGreaterThan(10);
    expect(imports.filter((path) => !known.includes(path))).toEqual([]);
    expect(Object.values(files).join('\n')).not.toMatch(/\beval\(|new Function|\brequire\(|\bimport\(|\bprocess\./);
    expect(load(out).convert(3, 'sh', 'sheets')).toBe(3);
  });
});
