import { copyFileSync, mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeOf } from '../diagnostics/reason.js';
import type { Changes } from './compare.js';
import { OutputError, patiently } from './disk.js';
import { foldersOf } from './left-overs.js';

/** A change that failed, and after which the earlier ones could not all be taken back. */
export class PartlyWritten extends Error {}

/** One file's change. Without `next` it is removed, and without `previous` it is new. */
interface Step {
  readonly target: string;
  readonly next: string | undefined;
  readonly previous: string | undefined;
}

/**
 * Makes all of the changes or none. Every new text and a copy of every old one is in the workspace before the first
 * rename, so that neither going on nor going back needs room on the disk.
 */
export async function applyChanges(
  out: string,
  files: ReadonlyMap<string, string>,
  { missing, changed, leftOver }: Changes,
  workspace: string,
): Promise<void> {
  const steps: Step[] = [];
  for (const [position, path] of [...missing, ...changed, ...leftOver].entries()) {
    const target = join(out, path);
    const text = files.get(path);
    const next = text === undefined ? undefined : join(workspace, `${position}.next`);
    const previous = position < missing.length ? undefined : join(workspace, `${position}.previous`);
    await patiently('write', target, () => {
      if (next) writeFileSync(next, text ?? '');
      if (previous) copyFileSync(target, previous);
    });
    steps.push({ target, next, previous });
  }
  try {
    await takeAll(steps);
  } catch (error) {
    removeEmptyFolders(out, missing);
    throw error;
  }
  removeEmptyFolders(out, leftOver);
}

async function takeAll(steps: readonly Step[]): Promise<void> {
  for (const [position, { target, next }] of steps.entries()) {
    try {
      await replace(target, next);
    } catch (error) {
      if (error instanceof OutputError && !(await undo(steps.slice(0, position))))
        throw new PartlyWritten(error.message);
      throw error;
    }
  }
}

async function undo(steps: readonly Step[]): Promise<boolean> {
  const results = await Promise.allSettled(steps.map(({ target, previous }) => replace(target, previous)));
  return results.every(({ status }) => status === 'fulfilled');
}

function replace(target: string, source: string | undefined): Promise<void> {
  if (!source) return patiently('remove', target, () => rmSync(target, { force: true }));
  return patiently('write', target, () => {
    mkdirSync(dirname(target), { recursive: true });
    renameSync(source, target);
  });
}

function removeEmptyFolders(out: string, paths: readonly string[]): void {
  for (const folder of [...foldersOf(paths)].slice(1).reverse()) {
    try {
      rmdirSync(join(out, folder));
    } catch (error) {
      // It holds something, or is held.
      if (!codeOf(error)) throw error;
    }
  }
}
