import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { generateFrom, load, PAPER } from '../support/definitions.js';
import { makeFolder } from '../support/project.js';

/** The exports of a module and of its codes, from one bundle. */
function loadWithCodes(out: string) {
  const folder = makeFolder();
  const lines = ['index.ts', 'codes/index.ts'].map((file) => `export * from ${JSON.stringify(join(out, file))};`);
  writeFileSync(join(folder, 'index.ts'), lines.join('\n'));
  return load(folder);
}

const volume = (units: string) => `extend: volume\nunits:\n${units}`;

describe('a module with codes of its own', () => {
  let module: ReturnType<typeof load>;
  let reference: string;

  beforeAll(async () => {
    const { out, report } = await generateFrom(`extend: volume
units:
  KEG: { equals: 15.5 GALLON, codes: { erp: [K01, '007'], class: '<b>|' } }
  DECALITER_JUG: { equals: 10 LITER, codes: { ucum: 10.L } }
  CUBIC_HAND: { equals: HAND^3 }
amend:
  LITER: { codes: { erp: L01 } }
  MILLILITER: { codes: { erp: L02 } }
---
${PAPER}    codes: { ucum: '{sheet}', erp: S01 }
---
code-systems:
  erp:
    codes: { PAL: 12 KEG }
  ucum:
    atoms: { '[keg]': KEG }
`);
    expect(report).toBe('');
    module = loadWithCodes(out);
    reference = readFileSync(join(out, 'UNITS.md'), 'utf8');
  });

  test('exports the system under its name', () => {
    const { erp, KEG } = module;
    expect([erp.unit('K01'), erp.unit('007'), erp.find('7'), erp.code(KEG)]).toEqual([KEG, KEG, undefined, 'K01']);
    expect(erp.convert(2, 'PAL', 'K01')).toBe(24);
    expect(module.class.unit('<b>|')).toBe(KEG);
  });

  test('gives codes to built-in units by amend, and keeps those they had', () => {
    const { erp, ucum, unece, LITER, MILLILITER } = module;
    expect([erp, ucum, unece].map(({ code }) => code(LITER))).toEqual(['L01', 'L', 'LTR']);
    expect(erp.unit('L02')).toBe(MILLILITER);
    expect(erp.convert(1, 'K01', 'L01')).toBe(58.673882652);
  });

  test('adds to a grammar, and has its codes composed', () => {
    const { ucum } = module;
    expect(ucum.unit('10.L')).toBe(module.DECALITER_JUG);
    expect(ucum.code(module.CUBIC_HAND)).toBe('[hd_i]3');
    expect(ucum.convert(2, '[keg]/h', '[gal_us]/h')).toBe(31);
    expect(ucum.unit('{sheet}')).toBe(module.SHEET);
  });

  test('converts codes of dimensions that it does not have', () => {
    expect(module.POUND).toBeUndefined();
    expect(module.ucum.convert(1, '[lb_av]', 'g')).toBe(453.59237);
    expect(module.convert(1, module.ucum.unit('[lb_av]'), module.unece.unit('GRM'))).toBe(453.59237);
  });

  test('lists the codes as text, with the notice', () => {
    expect(reference).toMatch(/^\| `KEG` .*\| class: &lt;b&gt;\\\|<br>erp: K01, 007<br>ucum: \\\[keg\\\] \|$/m);
    expect(reference).toContain('Regenstrief Institute');
    expect(module.ucum.notice).toContain('Regenstrief Institute');
  });
});

test('a module with another standard has the same sizes', async () => {
  const { out, report } = await generateFrom(`dimension: length
standard: INCH
units:
  INCH: { symbol: in, codes: { ucum: '[in_i]' } }
  SPAN: { equals: 9 INCH, codes: { ucum: '9.[in_i]' } }
`);
  expect(report).toBe('');
  const { ucum, convert, SPAN } = loadWithCodes(out);
  expect(ucum.convert(1, '9.[in_i]', 'mm')).toBe(228.6);
  expect(convert(228.6, ucum.unit('mm'), SPAN)).toBe(1);
});

test('a module with no codes has no entry point for them', async () => {
  const { out } = await generateFrom(PAPER);
  expect(['index.ts', 'codes', 'runtime/codes.ts'].map((path) => existsSync(join(out, path)))).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  [
    'one code for two units',
    volume('  A1: { equals: 2 LITER, codes: { erp: X } }\n  B1: { equals: 3 LITER, codes: { erp: X } }'),
    'the erp code X is used by both A1 and B1',
  ],
  [
    'two ways to write one code',
    volume('  A1: { equals: 2 LITER, codes: { ucum: 2.L } }\n  B1: { equals: 2 LITER, codes: { ucum: l.2 } }'),
    'the ucum code l.2 is used by both A1 and B1',
  ],
  ['a wrong size', volume('  JUG: { equals: 2 LITER, codes: { ucum: 3.L } }'), 'is 1.5 times the size of JUG'],
  ['a wrong size in a list', volume('  JUG: { equals: 2 LITER, codes: { unece: LTR } }'), 'is 0.5 times the size'],
  ['a wrong dimension', volume('  JUG: { equals: 2 LITER, codes: { cldr: gram } }'), 'is mass, but JUG is length^3'],
  ['a wrong code by amend', 'extend: volume\namend:\n  LITER: { codes: { ucum: cm3 } }', 'is 0.001 times the size'],
  [
    'a wrong zero',
    'extend: temperature\nunits:\n  ODD: { factor: 1, offset: 5, codes: { ucum: 1.Cel } }',
    'another zero or scale',
  ],
  ['a code defined again', `${PAPER}---\ncode-systems:\n  unece:\n    codes: { KGM: SHEET }`, 'is defined twice'],
  ['an unknown unit', `${PAPER}---\ncode-systems:\n  erp:\n    codes: { A: 5 SHEAT }`, 'did you mean SHEET'],
])('%s is an error', async (_, text, message) => {
  const { ok, report } = await generateFrom(text);
  expect([ok, report]).toEqual([false, expect.stringContaining(message)]);
});

test('a code that the grammar cannot read is a warning', async () => {
  const { ok, report } = await generateFrom(volume("  JUG: { equals: 2 LITER, codes: { ucum: '[jug]' } }"));
  expect([ok, report]).toEqual([true, expect.stringContaining('ucum cannot read the code [jug]')]);
});
