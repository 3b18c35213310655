import { expect, test } from 'vitest';
import { generateFrom, moduleFrom } from '../support/definitions.js';
import { readFiles } from '../support/project.js';

const CLEAN = `dimension: paper
description: Sheets – counted, at 5 € a ream.
standard: SHEET
units:
  SHEET:
    symbol: µsh
  QUIRE:
    exact: false
    factor: 0.04
  REAM:
    exact: false
    aliases: [rm]
    equals: 20 QUIRE
`;

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const windows1252 = Buffer.from(CLEAN.replace('–', '\x96').replace('€', '\x80'), 'latin1');
const expected = readFiles((await generateFrom({ 'paper.yaml': CLEAN })).out);

test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16LE', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16BE', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16LE without a mark', utf16(CLEAN)],
  ['UTF-16BE without a mark', utf16(CLEAN).swap16()],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['no final line end', CLEAN.trimEnd()],
  ['a final Ctrl-Z', `${CLEAN}\x1a`],
  ['blank lines', `\n\n${CLEAN.replaceAll('\n', '\n  \n\n')}`],
  ['trailing spaces and tabs', CLEAN.replaceAll('\n', ' \t \n')],
  ['comments', `# top\n${CLEAN.replaceAll('\n', ' # note\n')}`],
  ['document markers', `---\n${CLEAN}---\n# nothing\n...\n`],
  ['wider indentation', CLEAN.replaceAll('  ', '    ')],
  ['quoted numbers', CLEAN.replace('0.04', '"0.04"').replace('20 QUIRE', "'20 QUIRE'")],
  ['a block list', CLEAN.replace('[rm]', '\n      - rm')],
  ['one item without brackets', CLEAN.replace('[rm]', 'rm')],
  ['a folded expression', CLEAN.replace('20 QUIRE', '>\n      20\n      QUIRE')],
  ['no for false', CLEAN.replaceAll('false', 'No')],
  ['an anchor', CLEAN.replace('false', '&rough false').replace('exact: false', 'exact: *rough')],
  [
    'a merge key',
    CLEAN.replace('exact: false', '<<: &rough { exact: false }').replace('exact: false\n', '<<: *rough\n'),
  ],
])('%s gives the same output', async (_, content) => {
  const { report, out } = await generateFrom({ 'paper.yaml': content });
  expect(report).toBe('');
  expect(readFiles(out)).toEqual(expected);
});

test.each(['paper.yml', 'paper.YAML', 'my units/new folder/paper.yaml'])('%s gives the same output', async (path) => {
  const others = { 'notes.txt': '[', '.#paper.yaml': '[', 'paper.yaml~': '[', 'empty.yaml': '' };
  expect(readFiles((await generateFrom({ [path]: CLEAN, ...others })).out)).toEqual(expected);
});

test.each([
  ['Windows-1252', windows1252, 'paper.yaml:2:21 warning: this file is not UTF-8'],
  [
    'a key in the wrong case',
    CLEAN.replace('symbol', 'Symbol'),
    'paper.yaml:6:5 warning: the key Symbol is read as symbol',
  ],
])('%s gives the same output, and a warning', async (_, content, words) => {
  const { ok, report, out } = await generateFrom({ 'paper.yaml': content });
  expect([ok, report]).toEqual([true, expect.stringContaining(words)]);
  expect(readFiles(out)).toEqual(expected);
  expect(report).toMatchSnapshot();
});

test.each([
  ['a mix of encodings', Buffer.concat([windows1252, Buffer.from('# µ')]), 'is not valid UTF-8 throughout'],
  ['cut-off UTF-16', utf16(`\ufeff${CLEAN}`).subarray(0, -1), 'is not valid UTF-16LE throughout'],
  ['a binary file', Buffer.from('PK\x03\x04\0\0'), 'is not text'],
])('%s is refused', async (_, content, words) => {
  const { ok, report } = await generateFrom({ 'paper.yaml': content });
  expect([ok, report]).toEqual([false, expect.stringContaining(words)]);
  expect(report).toMatchSnapshot();
});

test.each(['\u3000', '\u00a0', '\u2003'])('text may have a line that starts with the space %j', async (space) => {
  const lines = `first\n      ${space}key: value\n      ${space}- item`;
  for (const written of [`|\n      ${lines}`, `>-\n      ${lines}`, `"${lines}"`, `first\n      ${space}item`]) {
    const { report, out } = await generateFrom(CLEAN.replace('aliases: [rm]', `description: ${written}`));
    expect(report).toBe('');
    expect(readFiles(out)['UNITS.md']).toMatch(/first.*item/);
  }
});

test('a number may have a plus sign', async () => {
  const { ODD } = await moduleFrom(`${CLEAN}  ODD: { factor: +1.8, offset: +32 }\n`);
  expect([ODD.factor, ODD.offset]).toEqual([1.8, 32]);
});

test('a comma inside a number or inside quotes starts no list', async () => {
  const { REAM } = await moduleFrom(CLEAN.replace('aliases: [rm]', 'aliases: 0,5 ksh\n    informal: "a, b"'));
  expect([REAM.otherSymbols, REAM.informal]).toEqual([['0,5 ksh'], ['a, b']]);
});

test('decomposed letters are composed', async () => {
  expect((await moduleFrom(CLEAN.replace('µsh', 'A\u030a'))).SHEET.symbol).toBe('\u00c5');
});
