import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { load, PAPER } from '../support/definitions.js';
import { BIN, makeFolder, writeFiles } from '../support/project.js';

test('watch follows added, changed and removed files, and outlives errors', async () => {
  const folder = makeFolder({ 'units/a.yaml': `${PAPER}  REAM: { factor: 0 }\n` });
  const child = spawn(process.execPath, [BIN, 'generate', '--watch'], { cwd: folder });
  onTestFinished(() => void child.kill());
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk));
  const after = async (change: () => void, words: string) => {
    printed = '';
    change();
    await expect.poll(() => printed, { timeout: 60_000 }).toContain(words);
  };
  const save = (path: string, text: string) => () => writeFiles(folder, { [`units/${path}`]: text });
  const generated = () => load(join(folder, 'generated'));

  await after(() => {}, 'Watching units');
  await after(save('a.yaml', `${PAPER}  REAM: { equals: 480 SHEET }\n`), '2 units in 1 dimension');
  await after(save('a.yaml', `${PAPER}  REAM: [\n`), 'invalid YAML');
  expect(generated().REAM.value(1)).toBe(480);
  await after(save('a.yaml', `${PAPER}  REAM: { equals: 500 SHEET }\n`), 'wrote');
  expect(generated().REAM.value(1)).toBe(500);
  await after(save('more/b.YML', 'dimension: ink\nstandard: DOT\nunits: { DOT: }'), '2 dimensions');
  expect(generated().dimensions).toEqual(['ink', 'paper']);
  await after(() => rmSync(join(folder, 'units/more/b.YML')), 'removed 1');
  expect(generated().dimensions).toEqual(['paper']);
  await after(() => rmSync(join(folder, 'units'), { recursive: true }), 'cannot read units');
  await after(save('c.yaml', PAPER), '1 unit in 1 dimension');
  // As a checkout does: the folder goes and is back at once, and what changes in the new one must still be seen.
  for (const size of [100, 200]) {
    const checkOut = () => {
      rmSync(join(folder, 'units'), { recursive: true });
      save('c.yaml', `${PAPER}  REAM: { equals: ${size} SHEET }\n`)();
    };
    await after(checkOut, 'wrote');
    expect(generated().REAM.value(1)).toBe(size);
    await after(save('c.yaml', `${PAPER}  REAM: { equals: ${size + 1} SHEET }\n`), 'wrote');
    expect(generated().REAM.value(1)).toBe(size + 1);
  }
  expect(child.exitCode).toBeNull();
});
