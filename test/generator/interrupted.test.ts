// What a run does when the disk fails it, or when another run is there or has been cut short.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { inWorkspace } from '../../generator/output/workspace.js';
import { generateFrom, PAPER } from '../support/definitions.js';
import { readFiles, writeFiles } from '../support/project.js';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  const names = ['renameSync', 'copyFileSync', 'writeFileSync', 'rmSync', 'readFileSync', 'openSync', 'readdirSync'];
  return { ...real, ...Object.fromEntries(names.map((name) => [name, vi.fn(real[name])])) };
});

const real = await vi.importActual<typeof fs>('node:fs');
afterEach(() => void vi.resetAllMocks());

const CAUSES = { EIO: 'i/o error', ENOSPC: 'no space left on device', EPERM: 'not permitted', EBUSY: 'busy' };

/** Makes an operation fail on each call for which `when` holds, given the call's number from 1 and its path. */
function fail(name: string, code: string, when: (call: number, path: string) => boolean) {
  let calls = 0;
  ({ ...fs })[name].mockImplementation((...args) => {
    if (!when(++calls, String(args[0]))) return real[name](...args);
    throw Object.assign(new Error(`${code}: ${CAUSES[code] ?? 'permission denied'}, ${name}`), { code });
  });
}

const dimension = (name: string) =>
  `dimension: ${name}\nstandard: ${name.toUpperCase()}\nunits:\n  ${name.toUpperCase()}:\n`;
const AFTER = { 'a.yaml': `${PAPER}  REAM: { equals: 500 SHEET }\n`, 'b.yaml': dimension('glue') };
const wanted = readFiles((await generateFrom(AFTER)).out);

/** A module whose next run adds, changes and removes files. */
async function outdated() {
  const project = await generateFrom({ 'a.yaml': PAPER, 'b.yaml': dimension('ink') });
  writeFiles(project.units, AFTER);
  return { ...project, before: readFiles(project.out), entries: fs.readdirSync(project.out) };
}

const messages = ({ diagnostics }) => diagnostics.map(({ message }) => message);

describe('a failure while writing', () => {
  test.each([
    ['renameSync', 'EIO'],
    ['copyFileSync', 'ENOSPC'],
    ['writeFileSync', 'ENOSPC'],
  ])('of any one call of %s leaves the old module whole', async (name, code) => {
    const { out, again, before, entries } = await outdated();
    let failures = 0;
    for (; ; failures++) {
      fail(name, code, (call) => call === failures + 1);
      const result = await again();
      if (result.ok) break;
      expect(messages(result)).toEqual([expect.stringMatching(`^cannot write ${out}.+\\.\\w+: ${CAUSES[code]}$`)]);
      expect([result.partlyWritten, readFiles(out), fs.readdirSync(out)]).toEqual([undefined, before, entries]);
    }
    expect(failures).toBeGreaterThan(3);
    expect(readFiles(out)).toEqual(wanted);
  });

  test('of the last step, a removal, leaves the old module whole', async () => {
    const { out, again, before } = await outdated();
    fail('rmSync', 'EIO', (_, path) => path.endsWith('ink.ts'));
    expect(messages(await again())).toEqual([`cannot remove ${join(out, 'ink.ts')}: i/o error`]);
    expect(readFiles(out)).toEqual(before);
  });

  test('that also stops the way back is owned up to, and the next run mends it', async () => {
    const { out, again, before } = await outdated();
    fail('renameSync', 'EIO', (call) => call > 3);
    expect(await again()).toMatchObject({ ok: false, partlyWritten: true });
    expect(readFiles(out)).not.toEqual(before);
    vi.resetAllMocks();
    await again();
    expect(readFiles(out)).toEqual(wanted);
  });

  test.each(['EPERM', 'EBUSY', 'EACCES'])('with a brief %s is tried again', async (code) => {
    const { out, again } = await outdated();
    fail('renameSync', code, (call) => call >= 2 && call <= 4);
    expect(messages(await again())).toEqual([]);
    expect(readFiles(out)).toEqual(wanted);
  });

  test('with a lasting EBUSY ends', async () => {
    const { out, again, before } = await outdated();
    fail('renameSync', 'EBUSY', (_, path) => path.endsWith('2.next'));
    expect(messages(await again())).toEqual([expect.stringMatching(/^cannot write .*: busy$/)]);
    expect(readFiles(out)).toEqual(before);
  });
});

describe('what cannot be read in the output', () => {
  test.each([
    ['readFileSync', 'paper.ts'],
    ['openSync', 'ink.ts'],
    ['readdirSync', 'runtime'],
  ])('is named: %s of %s', async (name, entry) => {
    const { out, again } = await outdated();
    fail(name, 'EACCES', (_, path) => path === join(out, entry));
    for (const check of [true, false])
      expect(messages(await again({ check }))).toEqual([`cannot read ${join(out, entry)}: permission denied`]);
  });

  test("does not matter in a folder of the user's", async () => {
    const { out, again } = await outdated();
    writeFiles(out, { 'private/notes.ts': 'mine' });
    fail('readdirSync', 'EACCES', (_, path) => path === join(out, 'private'));
    expect((await again()).ok).toBe(true);
  });
});

describe('other runs', () => {
  /** The name of a workspace of this machine, for a process id. */
  async function workspaceOf(out: string, id: number) {
    const own = await inWorkspace(out, async (folder) => folder.slice(out.length + 1));
    return own.replace(`-${process.pid}-`, `-${id}-`);
  }

  test('what an interrupted run left is cleared, even if the module is up to date', async () => {
    const { out, again } = await generateFrom(AFTER);
    const ended = await workspaceOf(out, spawnSync(process.execPath, ['-e', '']).pid);
    const elsewhere = '.unitsmith-00000000-1-0123456789abcdef.tmp';
    const own = { '.unitsmith-notes.tmp': 'mine' };
    writeFiles(out, {
      [`${ended}/0.next`]: 'half',
      [`${elsewhere}/0.next`]: 'half',
      'runtime/.unitsmith-123e4567-e89b-42d3-a456-426614174000.tmp': 'of the first release',
      ...own,
    });
    fs.utimesSync(join(out, elsewhere), new Date(0), new Date(0));
    expect((await again({ check: true })).ok).toBe(true);
    expect((await again()).ok).toBe(true);
    expect(readFiles(out)).toEqual({ ...wanted, ...own });
  });

  test('a run waits for one that is writing', async () => {
    const { out, again, before } = await outdated();
    const running = join(out, await workspaceOf(out, process.ppid));
    fs.mkdirSync(running);
    const looks = () => vi.mocked(fs.rmSync).mock.calls.length;
    const [first, waiting] = [looks(), again()];
    await expect.poll(looks, { timeout: 60_000 }).toBeGreaterThan(first + 2);
    expect(readFiles(out)).toEqual(before);
    fs.rmdirSync(running);
    expect((await waiting).ok).toBe(true);
    expect(readFiles(out)).toEqual(wanted);
  });

  test('runs at once all succeed, and the module is that of one of them', async () => {
    const { out, again } = await outdated();
    const other = await generateFrom(dimension('tape'));
    // A held file makes each run give way to the others in the midst of its writing.
    fail('renameSync', 'EBUSY', (call) => call % 4 === 0);
    const results = await Promise.all([again(), other.again({ out }), again(), other.again({ out })]);
    expect(results.flatMap(messages)).toEqual([]);
    expect([wanted, readFiles(other.out)]).toContainEqual(readFiles(out));
  });
});
