import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TOTALS } from '../../generator/diagnostics/limits.js';
import { Problems } from '../../generator/diagnostics/problems.js';
import { loadCatalogue } from '../../generator/pipeline/load.js';
import { generateFrom, moduleFrom, PAPER } from '../support/definitions.js';
import { makeFolder, ROOT } from '../support/project.js';

const factor = (text: string) => `${PAPER}  REAM:\n    factor: ${text}\n`;
const nested = (depth: number) => factor(`${'('.repeat(depth)}2${')'.repeat(depth)}`);
const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');

test.each([
  ['file size', `${PAPER}#${'x'.repeat(8 * 2 ** 20)}`, 'larger than 8 MiB'],
  [
    'alias expansion',
    `a0: &a0 x\n${lines(40, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}, *a${i}]`)}`,
    'more than 500,000 values',
  ],
  ['an alias inside its own anchor', 'units: &a { A: *a }', 'no anchor &a is complete'],
  ['YAML nesting', `units: ${'['.repeat(40)}${']'.repeat(40)}`, 'nested too deeply'],
  ['YAML nesting past the stack', `units: ${'['.repeat(50_000)}${']'.repeat(50_000)}`, 'nested too deeply'],
  ['expression length', factor(`0.${'1'.repeat(999)}`), 'longer than 1000 characters'],
  ['expression nesting', nested(33), 'more than 32 deep'],
  ['a decimal exponent', factor('1e999999999'), 'beyond ±400'],
  ['a power', factor('10^401'), 'beyond ±400'],
  ['a power of a power', factor('((9^99)^99)^99'), 'beyond ±400'],
  ['the digits of a rational', factor('1.0000001^400'), 'more than 1000 digits'],
  [
    'digits that grow from unit to unit',
    `${PAPER}  U0: { equals: 1.01 SHEET }\n${lines(60, (i) => `  U${i + 1}: { equals: U${i}^2 / SHEET }`)}`,
    'more than 1000 digits',
  ],
  ['the length of a spelling', `${PAPER}    aliases: [${'x'.repeat(101)}]\n`, 'longer than 100 characters'],
  [
    'aliased text',
    `${PAPER}    description: &d ${'x'.repeat(100_000)}\n${lines(3000, (i) => `  U${i}: { factor: 2, description: *d }`)}`,
    'more than 4,000,000 characters',
  ],
  ['open brackets', '['.repeat(4_000_000), 'nested too deeply'],
  ['tokens', `units: [${'a,'.repeat(2_000_000)}]`, 'more than 1,000,000 YAML tokens'],
  ['lines', '\n'.repeat(8_000_000), 'more than 500,000 lines'],
  ['documents', '---\n'.repeat(5001), 'more than 5,000 documents'],
  ['directives', `${lines(1001, (i) => `%TAG !t${i}! x`)}---\n`, 'more than 1,000 %TAG'],
  [
    'units',
    `${PAPER}  Z: &a { factor: 2, prefixes: [milli, centi, deci, kilo, mega, giga, tera] }\n${lines(2500, (i) => `  U${i}X: *a`)}`,
    'more than 20,000 units',
  ],
  [
    'spellings',
    `${PAPER}    prefixes: [milli, centi, deci, kilo, mega, giga, tera]\n    aliases: [${lines(26_000, (i) => ` x${i},`).replaceAll('\n', '')}]`,
    'more than 200,000 spellings',
  ],
  [
    'amendments of a long list',
    `${PAPER}    systems: [${lines(1000, (i) => ` x${i},`).replaceAll('\n', '')}]\n${'---\nextend: paper\namend: { SHEET: {} }\n'.repeat(201)}`,
    'more than 200,000 spellings and list entries',
  ],
  ['code systems', `${PAPER}    codes:\n${lines(33, (i) => `      s${i}: a`)}`, 'more than 32 code systems'],
  [
    'prefixes of codes',
    `${PAPER}code-systems:\n  erp:\n    grammar: ucum\n    prefixes:\n${lines(257, (i) => `      p${i}x: 2`)}`,
    'more than 256 prefixes',
  ],
  [
    'terms',
    `${PAPER}  A: &a { factor: ${Array(400).fill(1).join('*')} }\n${lines(500, (i) => `  U${i}: *a`)}`,
    'more than 200,000 numbers and ids',
  ],
  [
    'arithmetic',
    `${PAPER}  A: &a { factor: 7^400 / 7^399 * pi^400 }\n${lines(300, (i) => `  U${i}: *a`)}`,
    'more than 10,000,000 digits',
  ],
  [
    'base dimensions',
    `${lines(33, (i) => `{ dimension: d${i}, standard: U${i}, units: { U${i}: {} } }\n---`)}${PAPER}    equals: ${lines(33, (i) => `U${i}`).replaceAll('\n', ' ')}`,
    'more than 32 base dimensions',
  ],
])('past the limit on %s there is one short refusal', async (_, yaml, words) => {
  const { diagnostics, report } = await generateFrom(yaml);
  expect(report).toContain(words);
  expect(diagnostics).toHaveLength(1);
  expect(report.length).toBeLessThan(600);
});

test.each([
  [nested(32), 2],
  [factor(`0.5${'0'.repeat(997)}`), 0.5],
  [factor('2^400 / 2^399'), 2],
])('input at a limit is read (%#)', async (yaml, expected) => {
  expect((await moduleFrom(yaml)).REAM.factor).toBe(expected);
});

test('the size of all files together is limited', async () => {
  const file = `#${'x'.repeat(6 * 2 ** 20)}`;
  expect((await generateFrom({ 'a.yaml': file, 'b.yaml': file, 'c.yaml': file })).report).toContain('16 MiB of files');
});

test('of 10,000 errors, 200 are shown, and only those are given a suggestion', async () => {
  const unknown = lines(10_000, (i) => `  UNIT_${i}: { equals: ${i < 200 ? 'SHEAT' : `UNIT_X${i}`} }`);
  const problems = new Problems();
  loadCatalogue([makeFolder({ 'a.yaml': PAPER + unknown })], [], problems);
  const shown = problems.list();
  expect([problems.distinctErrorCount, shown.length]).toEqual([10_000, 201]);
  expect([shown[199].hint, shown[200].message]).toEqual(['did you mean SHEET?', '9800 more errors not shown']);
  // Each search takes a step for each id and spelling of the 11,000 units, and some more for ids of a like length.
  expect(problems.hintSteps).toBeLessThan(200 * 100_000);
});

test('docs/yaml.md states every total', () => {
  const rows = readFileSync(join(ROOT, 'docs/yaml.md'), 'utf8').toLowerCase();
  for (const { most, what } of Object.values(TOTALS))
    expect(rows).toContain(`| ${what.toLowerCase()} | ${most.toLocaleString('en')} |`);
});

test('a chain of references may be longer than the stack', async () => {
  const chain = lines(12_000, (i) => `  U${i}: { equals: U${i + 1} }`);
  const { diagnostics } = await generateFrom(`${PAPER}${chain}  U12000: { equals: U0 }\n`);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^U0 is defined through itself: U0 → U1 .* → … → U0$/),
  ]);
});
