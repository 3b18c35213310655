import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dimensions, unitsOf } from '../../generated/index.js';
import { BUNDLERS, FIVE_CALLS, pluginFor, printed } from '../support/bundle.js';
import { PAPER } from '../support/definitions.js';
import { type Files, linkedProject } from '../support/project.js';

async function build(files: Files, options = {}) {
  const root = linkedProject(files);
  const built = await BUNDLERS.esbuild(root, 'main.ts', [await pluginFor('esbuild', root, options)]);
  return { ...built, hasLookUp: built.code.includes('Unknown unit') };
}

const IMPORT = "import { convert } from 'unitsmith';";

test.each([
  ['a renamed import', "import { convert as c } from 'unitsmith'; console.log(c(1, 'ft', 'in'));"],
  ['a namespace', "import * as u from 'unitsmith/everyday'; console.log(u.convert(1, u.FOOT, `in`));"],
  ['classes', `${IMPORT} import { FOOT as F, INCH } from 'unitsmith/length'; console.log(convert(1, F, INCH));`],
  ['type syntax', `${IMPORT} console.log(convert(1 as number, 'ft' as const, <'in'>'in',));`],
  ['a call within a call', `${IMPORT} console.log(convert(convert(4, 'in', 'ft') * 3, 'ft', 'in'));`],
  ['brackets', `${IMPORT} console.log((() => { return(convert)((0, 1), 'ft', 'in') })());`],
  ['a call above its import', `console.log(convert(1, 'ft', 'in')); ${IMPORT} // no line break`],
  [
    'names like its own',
    `${IMPORT} const _unitsmithConvert0 = 1; console.log(convert(_unitsmithConvert0, 'ft', 'in'));`,
  ],
])('inlines with %s', async (_, program) => {
  const { code, hasLookUp } = await build({ 'main.ts': program });
  expect([printed(code), hasLookUp]).toEqual([[12], false]);
});

test.each([
  ['a parameter of that name', `${IMPORT} ((convert) => console.log(convert(1, 'ft', 'in')))(() => 7);`, 7],
  ['a hoisted var', `${IMPORT} (() => { { var convert = () => 7; } console.log(convert(1, 'ft', 'in')); })();`, 7],
  ['a local function', `${IMPORT} { console.log(convert(1, 'ft', 'in')); function convert() { return 7; } }`, 7],
  ["another module's convert", "import { convert } from './other'; console.log(convert(1, 'ft', 'in'));", 7],
  [
    'a shadowed class',
    "import { convert, FOOT } from 'unitsmith'; ((FOOT) => console.log(convert(1, FOOT, 'in')))('yd');",
    36,
  ],
  ["another module's class", `${IMPORT} import { FOOT } from './other'; console.log(convert(1, FOOT, 'in'));`, 36],
  ['a variable', `${IMPORT} let from = 'ft'; from = 'yd'; console.log(convert(1, from, 'in'));`, 36],
  ['a spread', `${IMPORT} console.log(convert(...[1, 'yd'], 'in', 'ft'));`, 36],
  ['via', `${IMPORT} console.log(convert(2, 'cup', 'g', { via: '125 g/cup' }));`, 250],
  ['options in a variable', `${IMPORT} const o = { via: '3.7 V' }; console.log(convert(3000, 'mAh', 'Wh', o));`, 11.1],
  ["a code system's convert", "import { ucum } from 'unitsmith/codes'; console.log(ucum.convert(1, 'ft', 'ng'));", 1],
])('leaves alone %s', async (_, program, result) => {
  const other = "export const convert = () => 7, FOOT = 'yd';";
  const { code, warnings } = await build({ 'main.ts': program, 'other.ts': other });
  expect([printed(code), warnings]).toEqual([[result], []]);
});

test('leaves alone a file that is imported as text', async () => {
  const program = "import text from './example.ts' with { type: 'text' }; console.log(text);";
  expect(printed((await build({ 'main.ts': program, 'example.ts': FIVE_CALLS })).code)).toEqual([FIVE_CALLS]);
});

test('inline: false leaves every call alone', async () => {
  expect((await build({ 'main.ts': FIVE_CALLS }, { inline: false })).hasLookUp).toBe(true);
});

test('an inlined call works from a module that runs first in a cycle', async () => {
  const { code, hasLookUp } = await build({
    'main.ts': "import './a';",
    'a.ts': `${IMPORT} import './b'; export function inches(x) { return convert(x, 'ft', 'in'); }`,
    'b.ts': "import { inches } from './a'; console.log(inches(1));",
  });
  expect([printed(code), hasLookUp]).toEqual([[12], false]);
});

test("a spelling has the meaning that its own module gives it, beside the package's", async () => {
  const { code, hasLookUp } = await build({
    'units/a.yaml': `${PAPER}  FOLDED: { symbol: ft, equals: 4 SHEET }\n  INSERT: { symbol: in, equals: 2 SHEET }\n`,
    'main.ts': `${IMPORT} import { convert as own } from './generated'; import { SHEET } from './generated/paper';
      console.log([convert(1, 'ft', 'in'), own(1, 'ft', 'in'), own(1, 'ft', SHEET)]);`,
  });
  expect([printed(code), hasLookUp]).toEqual([[[12, 2, 4]], false]);
});

test('results and error codes are the same with and without inlining', async () => {
  const waysToName = ({ id, symbol, plural, otherSymbols = [] }) => [
    `u.${id}`,
    ...[symbol, plural, `${symbol}/h`, ...otherSymbols].map((text) => JSON.stringify(text)),
  ];
  const all = dimensions.flatMap(unitsOf);
  const named = (units) => fc.constantFrom(...units).chain((unit) => fc.constantFrom(...waysToName(unit)));
  const alike = fc.constantFrom(...all).chain((unit) => fc.tuple(named([unit]), named(unitsOf(unit))));
  const special = all.filter((unit) => unit.offset || unit.reciprocal || unit.base || unit.exactFactor?.[2]);
  const pairs = [
    ...special.flatMap(({ id, standard }) => [
      [`u.${id}`, `u.${standard.id}`],
      [`u.${standard.id}`, `u.${id}`],
    ]),
    ...fc.sample(fc.oneof({ arbitrary: alike, weight: 9 }, fc.tuple(named(all), named(all))), {
      seed: 1,
      numRuns: 800,
    }),
    ["'lb/min'", "'g/h'"],
    ["'km^20'", "'in^20'"],
    ["'nothing'", "'m'"],
  ];
  const number = fc.oneof(
    fc.double(),
    fc.integer().map((whole) => whole / 1000),
  );
  const values = [
    ...fc.sample(number, { seed: 2, numRuns: 12 }),
    0,
    -0,
    1,
    NaN,
    -Infinity,
    0n,
    3600n,
    null,
    undefined,
    '1',
  ];
  const files = {
    'main.ts': `import * as u from 'unitsmith';
      const outcome = (call) => (x) => { try { return call(x); } catch (error) { return [error instanceof u.UnitError, error.code]; } };
      console.log([${pairs.map((pair) => `(x) => u.convert(x, ${pair})`).join(',\n')}].map(outcome));`,
  };
  const [inlined, plain] = [await build(files), await build(files, { inline: false })];
  const outcomes = ({ code }) => printed(code)[0].map((call, at) => [pairs[at], values.map(call)]);
  const expected = outcomes(plain);
  expect(outcomes(inlined)).toEqual(expected);

  // Exactly the pairs that cannot convert are warned of, and with those gone no call is left to look a unit up.
  const possible = expected.filter(([, [first]]) => typeof first === 'number').map(([pair]) => pair);
  expect(inlined.warnings).toHaveLength(pairs.length - possible.length);
  expect(possible.length).toBeGreaterThan(pairs.length / 3);
  const calls = possible.map((pair) => `u.convert(1, ${pair})`);
  expect((await build({ 'main.ts': `import * as u from 'unitsmith'; console.log(${calls});` })).hasLookUp).toBe(false);
});
