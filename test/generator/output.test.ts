import { copyFileSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generateFrom, PAPER } from '../support/definitions.js';
import { makeFolder, readFiles, writeFiles } from '../support/project.js';

const REAM = '  REAM: { equals: 500 SHEET }\n';
const INK = 'dimension: ink\nstandard: DOT\nunits: { DOT: }\n';

test('only files that changed are written, each by replacement', async () => {
  const { units, out, again } = await generateFrom({ 'a.yaml': PAPER, 'b.yaml': INK });
  const stamps = () =>
    Object.keys(readFiles(out)).map((path) => {
      const { ino, mtimeMs } = statSync(join(out, path));
      return { path, ino, mtimeMs };
    });
  const before = stamps();
  writeFiles(units, { 'a.yaml': PAPER + REAM });
  const { changes } = await again();
  expect(changes.changed).toEqual(['UNITS.md', 'api/functions.ts', 'paper.ts']);
  const after = stamps();
  const touched = after.filter(({ ino, mtimeMs }, i) => ino !== before[i].ino || mtimeMs !== before[i].mtimeMs);
  const replaced = after.filter(({ ino }, i) => ino !== before[i].ino);
  expect(touched.map(({ path }) => path).sort()).toEqual(changes.changed);
  expect(replaced).toEqual(touched);
});

test("a renamed dimension's old file goes, and hand-written files beside it stay", async () => {
  const { units, out, again } = await generateFrom(PAPER);
  const own = {
    'helpers.ts': 'export {};',
    'runtime/mine.ts': 'export {};',
    'notes/paper.ts': readFiles(out)['paper.ts'],
  };
  writeFiles(out, own);
  copyFileSync(join(out, 'paper.ts'), join(out, 'paper-copy.ts'));
  writeFiles(units, { 'a.yaml': PAPER.replace('paper', 'stationery') });
  expect((await again()).changes.leftOver).toEqual(['paper.ts']);
  const files = readFiles(out);
  expect(files).toMatchObject(own);
  expect(['paper.ts', 'paper-copy.ts', 'stationery.ts'].map((path) => path in files)).toEqual([false, true, true]);
});

test('a change of format leaves nothing of the other', async () => {
  const { out, again } = await generateFrom(PAPER);
  const before = readFiles(out);
  await again({ format: 'js' });
  expect(readFiles(out)).not.toHaveProperty(['index.ts']);
  await again();
  expect(readFiles(out)).toEqual(before);
});

test('an error leaves the output as it was', async () => {
  const { units, out, again } = await generateFrom(PAPER);
  const before = readFiles(out);
  writeFiles(units, { 'a.yaml': `${PAPER}  REAM: { factor: 0 }\n`, 'b.yaml': INK });
  expect((await again()).ok).toBe(false);
  expect(readFiles(out)).toEqual(before);
});

test.each([
  ['a file of the same name', (out) => writeFiles(out, { 'index.ts': 'mine' }), 'unitsmith did not write it'],
  ['a file where a folder goes', (out) => writeFiles(out, { runtime: 'mine' }), 'unitsmith did not write it'],
  ['a folder where a file goes', (out) => mkdirSync(join(out, 'paper.ts')), 'unitsmith did not write it'],
  ['a link to a folder outside', (out, outside) => symlinkSync(outside, join(out, 'runtime')), 'symbolic link'],
  [
    'a link to a file outside',
    (out, outside) => symlinkSync(join(outside, 'x.ts'), join(out, 'index.ts')),
    'symbolic link',
  ],
])('%s stops the whole run', async (_, prepare, words) => {
  const [out, outside] = [makeFolder(), makeFolder()];
  prepare(out, outside);
  const before = [readdirSync(out), readFiles(out)];
  const { ok, report } = await generateFrom(PAPER, { out });
  expect([ok, report]).toEqual([false, expect.stringContaining(words)]);
  expect([readdirSync(out), readFiles(out)]).toEqual(before);
  expect(readdirSync(outside)).toEqual([]);
  expect(report.replaceAll(out, 'generated')).toMatchSnapshot();
});

test.each([
  ['file', 'it is not a folder'],
  ['file/below', 'not a directory'],
])('the output folder %s is refused', async (path, words) => {
  const folder = makeFolder({ file: 'mine' });
  expect((await generateFrom(PAPER, { out: join(folder, path) })).report).toContain(words);
  expect(readFiles(folder)).toEqual({ file: 'mine' });
});

test('check names changed, missing and left-over files, and writes nothing', async () => {
  const { units, out, again } = await generateFrom({ 'a.yaml': PAPER, 'b.yaml': INK });
  rmSync(join(units, 'b.yaml'));
  rmSync(join(out, 'runtime/unit.ts'));
  writeFiles(out, { 'paper.ts': `${readFiles(out)['paper.ts']}// edited\n` });
  const before = readFiles(out);
  const { ok, diagnostics } = await again({ check: true });
  expect(ok).toBe(false);
  expect(diagnostics.map(({ message }) => message)).toEqual(
    expect.arrayContaining([
      `changed: ${join(out, 'paper.ts')}`,
      `missing: ${join(out, 'runtime/unit.ts')}`,
      `left over: ${join(out, 'ink.ts')}`,
    ]),
  );
  expect(readFiles(out)).toEqual(before);
});

test('check does not create the folder', async () => {
  const { ok, folder } = await generateFrom(PAPER, { check: true });
  expect([ok, readdirSync(folder)]).toEqual([false, ['units']]);
});

test('check takes CRLF for LF', async () => {
  const { out, again } = await generateFrom(PAPER);
  writeFiles(
    out,
    Object.fromEntries(Object.entries(readFiles(out)).map(([path, text]) => [path, text.replaceAll('\n', '\r\n')])),
  );
  expect((await again({ check: true })).ok).toBe(true);
});
