import { describe, expect, test } from 'vitest';
import { CONVERTER, esbuildBundle, rollupBundle, TWO_CLASSES } from '../support/bundle.js';
import { ALL_UNITS } from '../support/units.js';

const idsIn = (code: string) => ALL_UNITS.map(({ id }) => id).filter((id) => code.includes(`"${id}"`));

function printed(code: string) {
  const lines = [];
  new Function('console', code)({ log: (value) => lines.push(value) });
  return lines;
}

describe.each([
  ['esbuild', esbuildBundle],
  ['Rollup', rollupBundle],
])('%s', (_, bundle) => {
  test.each([
    [TWO_CLASSES, 1.2191999999999998],
    [CONVERTER, 1.2192],
  ])('keeps only the classes that are used, and their standard (%#)', async (program, result) => {
    const code = await bundle(program);
    expect(idsIn(code)).toEqual(['INCH', 'FOOT', 'METER']);
    expect(printed(code)).toEqual([result]);
  });

  test('keeps nothing of an import that is not used', async () => {
    expect(await bundle("import { convert } from 'unitsmith'; console.log(1);")).toBe('console.log(1);\n');
  });

  test.each([
    ["convert(1, 'ft', 'in')", 12, [false, false]],
    ["parse('1 ft', 'in')", 12, [true, false]],
    ["format(1, 'ft', { to: 'in' })", '12 in', [false, true]],
  ])('%s brings only the text handling that it needs', async (call, result, parserAndWriter) => {
    const code = await bundle(`import { convert, format, parse } from 'unitsmith'; console.log(${call});`);
    expect([code.includes('Cannot read'), code.includes('PluralRules')]).toEqual(parserAndWriter);
    expect(printed(code)).toEqual([result]);
  });
});
