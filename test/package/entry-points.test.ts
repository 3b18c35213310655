import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { registry } from '../../generated/api/functions.js';
import * as source from '../../generated/index.js';
import { bundle, printed } from '../support/bundle.js';
import { editor } from '../support/compiler.js';
import { linkedProject, output, ROOT } from '../support/project.js';
import { ALL_UNITS } from '../support/units.js';

const built = (path: string) => import(join(ROOT, 'dist', path));
const project = linkedProject();
const node = (...args: string[]) => output(project, process.execPath, ...args);

/** A unit's data, and the name of the base class that gives it its methods. */
const factsOf = (unit) => ({ ...unit, standard: unit.standard.id, base_: Object.getPrototypeOf(unit).name });

describe('each way of stating the units has the members of the classes in generated/', () => {
  test("the package's classes", async () => {
    const units = await built('generated/index.js');
    expect(Object.keys(units).sort()).toEqual(Object.keys(source).sort());
    expect(ALL_UNITS.map(({ id }) => factsOf(units[id]))).toEqual(ALL_UNITS.map(factsOf));
    expect(ALL_UNITS.filter(({ id }) => units[id].name !== id)).toEqual([]);
  });

  // In a bundle that imports no class, the table makes them all.
  test('the table', async () => {
    const path = JSON.stringify(join(ROOT, 'dist/generated/api/functions.js'));
    const code = await bundle('esbuild', `import { registry } from ${path}; console.log(registry());`);
    expect(code).not.toContain('["kilometer","km"');
    // A minifier renames the base classes, so they are told apart by what they do.
    const withResult = (unit) => ({ ...factsOf(unit), base_: unit.value(7) });
    const stated = ({ dimensions }) =>
      [...dimensions.values()].map(({ units, best = {}, measure: _, ...facts }) => ({
        ...facts,
        units: units.map(withResult),
        best: JSON.stringify(best),
      }));
    expect(stated(printed(code)[0])).toEqual(stated(registry()));
  });
});

test("each dimension's entry point has the whole API, for its own classes alone", async () => {
  const whole = await built('generated/index.js');
  const api = Object.keys(whole).filter((name) => /[a-z]/.test(name));
  for (const dimension of source.dimensions) {
    const entry = await built(`entries/${dimension}.js`);
    const classes = whole.unitsOf(dimension);
    expect(Object.keys(entry).sort()).toEqual([...api, ...classes.map(({ id }) => id)].sort());
    expect(entry.dimensions).toEqual([dimension]);
    expect(entry.unitsOf(dimension).filter((unit) => unit !== whole[unit.id])).toEqual([]);
  }
});

test('unitsmith/everyday has fourteen dimensions, and expressions of them', async () => {
  const { convert, dimensions } = await built('entries/everyday.js');
  expect(dimensions).toHaveLength(14);
  expect(convert(1, 'lb/min', 'g/h')).toBe(27215.5422);
  expect(() => convert(1, 'Sv', 'rem')).toThrow('Unknown unit');
});

test.runIf(process.features.require_module)('there is one FOOT and one UnitError, imported or required', () => {
  const program = `const names = ['unitsmith', 'unitsmith/everyday', 'unitsmith/length'];
    Promise.all(names.map((name) => import(name))).then((imported) => {
      const all = [...imported, ...names.map((name) => require(name))];
      console.log(...['FOOT', 'UnitError'].map((key) => new Set(all.map((entry) => entry[key].prototype)).size));
    });`;
  expect(node('-e', program)).toBe('1 1\n');
});

test.runIf(process.features.require_module)('a Node that cannot require ES modules gets CommonJS', () => {
  const program = `const [whole, length] = [require('unitsmith'), require('unitsmith/length')];
    console.log(require.resolve('unitsmith').endsWith('.cjs'), whole.FOOT === length.FOOT, length.convert(1, 'ft', 'in'));`;
  expect(node('--no-experimental-require-module', '-e', program)).toBe('true true 12\n');
});

test("an entry point's types know its own spellings alone, and its classes are the package's", () => {
  const errors = editor(project).errors([
    "import { METER } from 'unitsmith'; import { convert, FOOT, type DimensionName } from 'unitsmith/length';",
    "convert(1, 'ft', METER); METER.convert(FOOT.value(1)); const name: DimensionName = 'length';",
    "convert(1, 'kg', 'lb');",
    "const other: DimensionName = 'mass';",
  ]);
  expect(errors.map(({ length }) => length > 0)).toEqual([false, false, true, true]);
});
