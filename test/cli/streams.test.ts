import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { readLines } from '../../generator/cli/lines.js';
import { PAPER } from '../support/definitions.js';
import { BIN, makeFolder, run, unitsmith } from '../support/project.js';

const folder = makeFolder({ 'units/a.yaml': PAPER, '-1/a.yaml': PAPER });
const piped = (input: string | Uint8Array) => run(folder, process.execPath, [BIN, 'convert', '-', 'in'], input);

describe.skipIf(!existsSync('/dev/full'))('a full disk', () => {
  function withFull(stream: 1 | 2, line: string, input = '1 ft\n') {
    const full = openSync('/dev/full', 'w');
    const stdio = [0, 1, 2].map((each) => (each === stream ? full : ('pipe' as const)));
    const result = spawnSync(process.execPath, [BIN, ...line.split(' ')], { cwd: folder, input, stdio });
    closeSync(full);
    return { status: result.status, printed: String(result.output[3 - stream]) };
  }

  test.each(['convert 1ft in', 'convert - in', 'list', 'generate', '--help'])('under `%s` is one line', (line) => {
    expect(withFull(1, line)).toEqual({
      status: 1,
      printed: 'error: cannot write to standard output: no space left on device\n',
    });
  });

  test('for messages loses neither results nor the status', () => {
    expect(withFull(2, 'convert - in', 'x\n1 ft\n')).toEqual({ status: 1, printed: '12 in\n' });
  });
});

test.each([
  ['1 ft\n', 0, /^$/],
  ['3 apples\n', 1, /^line 1: .*apples.*\n$/],
])('a reader that closes the pipe ends a stream that starts with %j, with status %i', async (first, status, said) => {
  const child = spawn(process.execPath, [BIN, 'convert', '-', 'in']);
  child.stdin.on('error', () => undefined).end(first + '1 ft\n'.repeat(200_000));
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect([code, stderr]).toEqual([status, expect.stringMatching(said)]);
});

describe('standard input', () => {
  const LINES = ['½ µm', '', '−2 ft', '1 ft'];
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const encodings = {
    'UTF-8': (text: string) => Buffer.from(text),
    'UTF-16LE': utf16,
    'UTF-16BE': (text: string) => utf16(text).swap16(),
  };

  test.each(Object.entries(encodings))('in %s has the same lines however it is marked and cut', async (_, encode) => {
    for (const mark of ['', '\ufeff'])
      for (const end of ['\n', '\r\n', '\r'])
        for (const size of [1, 2, 3, 5, 64]) {
          const bytes = encode(mark + LINES.join(end));
          async function* chunks() {
            for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
          }
          const lines = [];
          for await (const some of readLines(chunks())) lines.push(...some);
          expect(lines, JSON.stringify({ mark, end, size })).toEqual(LINES);
        }
  });

  test('in UTF-16 with no mark is answered', () => {
    expect(piped(utf16('−2 ft\r\n1 ft'))).toEqual({ status: 0, stdout: '-24 in\n12 in\n', stderr: '' });
  });

  test.each([
    ['digits', `${'9'.repeat(200_000)} ft`],
    ['spaces, then a quantity', `${' '.repeat(200_000)}2 ft`],
    ['a quantity amid spaces', `${' '.repeat(100_000)}2 ft${' '.repeat(100_000)}`],
    ['a quantity, and more far behind it', `2 ft${' '.repeat(200_000)}3 in`],
  ])('has an over-long last line of %s reported', (_, line) => {
    expect(piped(`1 ft\n${line}`)).toEqual({
      status: 1,
      stdout: '12 in\n',
      stderr: 'line 2: It is longer than 1000 characters\n',
    });
  });
});

describe('a word that looks like a negative number', () => {
  test.each(['convert -2sh sh --units -1', 'convert --units -1 -2sh sh', 'convert --units=-1 -- -2sh sh'])(
    'is taken as typed in `%s`',
    (line) => expect(unitsmith(folder, ...line.split(' '))).toEqual({ status: 0, stdout: '-2 sh\n', stderr: '' }),
  );

  test.each([
    ['convert 1m ft --units -2', 'cannot read -2:'],
    ['convert 1m ft --digits -1', "'-1'"],
    ['convert 1m ft --locale -1', '"-1"'],
  ])('is echoed as typed by `%s`', (line, words) => {
    expect(unitsmith(folder, ...line.split(' ')).stderr).toContain(words);
  });
});

describe('control characters', () => {
  const control = '\x1b\u202e\x9b';
  test.each([
    ['a stream', ['convert', '-', 'in']],
    ['a quantity', ['convert', `1 a${control}b`, 'in']],
    ['a flag', ['list', `--a${control}b`]],
    ['a path', ['generate', `a${control}b`]],
    ['the name of the output', ['generate', '--out', `a${control}b`]],
  ])('in %s are escaped', (_, args) => {
    const { stdout, stderr } = run(folder, process.execPath, [BIN, ...args], `1 a${control}b\n`);
    expect([...control].filter((character) => (stdout + stderr).includes(character))).toEqual([]);
    expect(stdout + stderr).toContain('\\u001b\\u202e\\u009b');
  });
});
