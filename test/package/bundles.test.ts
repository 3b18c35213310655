import { describe, expect, test } from 'vitest';
import { BUNDLERS, bundle, CONVERTER, printed, TWO_CLASSES } from '../support/bundle.js';
import { generateFrom, PAPER } from '../support/definitions.js';
import { writeFiles } from '../support/project.js';
import { ALL_UNITS } from '../support/units.js';

const quotes = (code: string, text: string) => ['"', '`'].some((mark) => code.includes(mark + text + mark));
const unitsIn = (code: string) => ALL_UNITS.filter(({ singular }) => quotes(code, singular)).map(({ id }) => id);

describe.each(Object.keys(BUNDLERS))('%s', (bundler) => {
  test.each([
    [TWO_CLASSES, 1.2191999999999998],
    [CONVERTER, 1.2192],
  ])('keeps only the classes that are used, and their standard (%#)', async (program, result) => {
    const code = await bundle(bundler, program);
    expect(unitsIn(code)).toEqual(['INCH', 'FOOT', 'METER']);
    expect(code).not.toContain('log10');
    expect(printed(code)).toEqual([result]);
  });

  test("does the same for a user's module", async () => {
    const { folder } = await generateFrom(PAPER, { format: 'js', include: ['length', 'mass', 'power'] });
    writeFiles(folder, { 'main.js': TWO_CLASSES.replace('unitsmith', './generated/index.js') });
    const { code } = await BUNDLERS[bundler](folder, 'main.js');
    expect(unitsIn(code)).toEqual(['INCH', 'FOOT', 'METER']);
    expect(printed(code)).toEqual([1.2191999999999998]);
  });

  test('a class that is imported is the one that a function returns, and the others are whole', async () => {
    const program = `import { best, convert, INCH, KILOMETER, unit } from 'unitsmith';
      console.log([convert(1, 'ft', 'in'), best(5500, 'm').unit === KILOMETER, unit('ft').standard === INCH, unit('ft').subunit]);`;
    expect(printed(await bundle(bundler, program))).toEqual([[12, true, true, 'INCH']]);
  });

  test('keeps nothing of an import that is not used', async () => {
    const code = await bundle(bundler, "import { convert } from 'unitsmith'; console.log(1);");
    expect(code).toMatch(/^(\(\(\)=>\{"use strict";)?console\.log\(1\)(\}\)\(\))?;?\n?$/);
  });

  test("keeps only an entry point's own dimension", async () => {
    const program = "import { convert } from 'unitsmith/length'; console.log(convert(1, 'ft', 'in'));";
    const code = await bundle(bundler, program);
    expect(['furlong', 'gallon', 'sievert'].filter((name) => quotes(code, name))).toEqual(['furlong']);
    expect(printed(code)).toEqual([12]);
  });
});

test.each([
  ["convert(1, 'ft', 'in')", 12, [false, false]],
  ["parse('1 ft', 'in')", 12, [true, false]],
  ["format(1, 'ft', { to: 'in' })", '12 in', [false, true]],
])('%s brings only the text handling that it needs', async (call, result, parserAndWriter) => {
  const code = await bundle('esbuild', `import { convert, format, parse } from 'unitsmith'; console.log(${call});`);
  expect([code.includes('Cannot read'), code.includes('roundingIncrement')]).toEqual(parserAndWriter);
  expect(printed(code)).toEqual([result]);
});

test.each([
  ["import { convert } from 'unitsmith'; console.log(convert(1, 'kg', 'g'));", []],
  ["import { ucum } from 'unitsmith/codes'; console.log(ucum.convert(1, 'kg', 'g'));", ['[lb_av]']],
  ["import { unece } from 'unitsmith/codes'; console.log(unece.convert(1, 'KGM', 'GRM'));", ['LBR']],
])('a bundle has only the code systems that it imports (%#)', async (program, expected) => {
  const code = await bundle('esbuild', program);
  expect(['[lb_av]', 'LBR', 'gasoline-energy-density'].filter((text) => quotes(code, text))).toEqual(expected);
  expect(printed(code)).toEqual([1000]);
});
