import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { generateFrom, load, PAPER } from '../support/definitions.js';
import { output, readFiles } from '../support/project.js';

const REAMS = `${PAPER}  REAM: { equals: 500 SHEET }\n`;

const pathsIn = (out: string) => Object.keys(readFiles(out)).sort();

test('a module is a few files, and has code for codes only if it has codes', async () => {
  const { out, again } = await generateFrom(REAMS);
  const plain = [
    'UNITS.md',
    'api/functions.ts',
    'index.ts',
    'paper.ts',
    'runtime/exact.ts',
    'runtime/functions.ts',
    'runtime/unit.ts',
  ];
  expect(pathsIn(out)).toEqual(plain);
  expect(Object.values(readFiles(out)).join()).not.toContain('createCodeSystem');
  await again({ include: ['mass'] });
  expect(pathsIn(out)).toEqual([...plain, 'codes/index.ts', 'codes/tables.ts', 'mass.ts', 'runtime/codes.ts'].sort());
});

test('as JavaScript, it is at most 20 files beside the dimensions', async () => {
  const { out } = await generateFrom(REAMS, { format: 'cjs', include: ['mass'], importExtension: 'none' });
  const others = pathsIn(out).filter((path) => !/^(paper|mass)\./.test(path));
  expect(others.length).toBeLessThanOrEqual(20);
  expect(Object.values(readFiles(out)).join()).not.toMatch(/(require\(|from )['"]\.[^'"]*\.js['"]/);
  expect(createRequire(import.meta.url)(join(out, 'codes/index.js')).ucum.convert(1, 'kg', 'g')).toBe(1000);
});

test('a spelling that looks like an import is not given another extension', async () => {
  const { out } = await generateFrom(`${PAPER}    description: "import { a } from './a.js';"\n`, {
    importExtension: 'ts',
  });
  const text = readFiles(out)['paper.ts'];
  expect([text.includes("from './a.js'"), text.includes("from './runtime/unit.ts'")]).toEqual([true, true]);
});

describe('classes only', () => {
  test('two units are under 800 lines, and take no spelling', async () => {
    const { out } = await generateFrom(REAMS, { classesOnly: true });
    expect(pathsIn(out)).toEqual(['UNITS.md', 'index.ts', 'paper.ts', 'runtime/exact.ts', 'runtime/unit.ts']);
    expect(Object.values(readFiles(out)).join('').split('\n').length).toBeLessThan(800);
    const own = load(out);
    expect(Object.keys(own).filter((name) => /^[a-z]/.test(name))).toEqual(['converter']);
    expect([own.converter(own.REAM, own.SHEET)(3), own.REAM.value(2)]).toEqual([1500, 1000]);
  });

  test('every kind of scale converts, as an ES module', async () => {
    const { out } = await generateFrom(PAPER, { classesOnly: true, format: 'js', include: ['power', 'temperature'] });
    const program = `import * as units from './index.js';
      console.log(units.converter(units.DECIBEL_MILLIWATT, units.WATT)(30), units.converter(units.CELSIUS, units.FAHRENHEIT)(100));`;
    expect(output(out, process.execPath, '--input-type=module', '-e', program)).toBe('1 212\n');
  });

  test('it replaces a whole module, and leaves nothing of it', async () => {
    const { out, again } = await generateFrom(REAMS, { include: ['mass'], locales: ['de'] });
    await again({ classesOnly: true, locales: [] });
    expect(pathsIn(out)).toEqual([
      'UNITS.md',
      'index.ts',
      'mass.ts',
      'paper.ts',
      'runtime/exact.ts',
      'runtime/unit.ts',
    ]);
  });

  test.each([
    [{ classesOnly: true, locales: ['de'] }, 'a module of classes only has no function that takes a locale pack'],
    [{ classesOnly: 'yes' }, 'classesOnly must be true or false'],
  ])('%j is refused', async (options, message) => {
    expect((await generateFrom(PAPER, options)).report).toContain(message);
  });
});
