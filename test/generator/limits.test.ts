import { expect, test } from 'vitest';
import { generateFrom, moduleFrom, PAPER } from '../support/definitions.js';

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

test('a chain of references may be longer than the stack', async () => {
  const chain = lines(12_000, (i) => `  U${i}: { equals: U${i + 1} }`);
  const { diagnostics } = await generateFrom(`${PAPER}${chain}  U12000: { equals: U0 }\n`);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    expect.stringMatching(/^U0 is defined through itself: U0 → U1 .* → … → U0$/),
  ]);
});
