import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PAPER } from '../support/definitions.js';
import { makeFolder, readFiles, unitsmith, writeFiles } from '../support/project.js';

test('docs writes one file, the same from any folder, and replaces its own', () => {
  const [folder, other] = [makeFolder({ 'units/a.yaml': PAPER }), makeFolder({ 'mine/a.yaml': PAPER })];
  expect(unitsmith(folder, 'docs')).toEqual({
    status: 0,
    stdout: '1 unit in 1 dimension: wrote units.html.\n',
    stderr: '',
  });
  expect(unitsmith(other, 'docs', 'mine', '--out', 'my site/index.html').status).toBe(0);
  expect(readFiles(other)).toEqual({ 'mine/a.yaml': PAPER, 'my site/index.html': readFiles(folder)['units.html'] });

  expect(unitsmith(folder, 'docs', '--include', 'time', '--title', 'Paper mill').status).toBe(0);
  expect(readFiles(folder)['units.html']).toMatch(/<title>Paper mill<.*id="SHEET".*id="HOUR"/s);

  writeFiles(folder, { 'units/a.yaml': `${PAPER}  REAM: { equals: 500 SHEAT }` });
  const before = readFiles(folder);
  const { status, stderr } = unitsmith(folder, 'docs');
  expect([status, readFiles(folder)]).toEqual([1, before]);
  expect(stderr).toMatch(/a\.yaml:6:\d+ error: unknown unit SHEAT.*1 error; units\.html was not changed/s);
});

test.each([
  [['--out', 'mine.html'], 1, 'mine.html was not written by unitsmith'],
  [['--out', 'link.html'], 1, 'link.html is a symbolic link'],
  [['--out', 'units'], 1, 'units is a folder'],
  [['--out', 'mine.html/a.html'], 1, 'mine.html/a.html: not a directory'],
  [['--out', 'site/'], 2, '--out must name a file'],
  [['--title', ' '], 2, '--title must not be empty'],
  [['--include', 'lenght'], 1, 'length'],
])('docs %j is refused, and nothing is lost', (args, status, cause) => {
  const files = { 'units/a.yaml': PAPER, 'mine.html': '<!doctype html>Mine' };
  const folder = makeFolder(files);
  symlinkSync('mine.html', join(folder, 'link.html'));
  expect(unitsmith(folder, 'docs', ...args)).toMatchObject({ status, stderr: expect.stringContaining(cause) });
  expect(readFiles(folder)).toEqual(files);
});
