import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Changes } from './compare.js';

/** Writes every new text beside its file before renaming any, so that a full disk leaves the old output whole. */
export function applyChanges(out: string, files: ReadonlyMap<string, string>, changes: Changes): void {
  const staged: Map<string, string> = new Map();
  try {
    for (const path of [...changes.missing, ...changes.changed]) {
      const target = join(out, path);
      const temporary = join(dirname(target), `.unitsmith-${randomUUID()}.tmp`);
      mkdirSync(dirname(target), { recursive: true });
      staged.set(temporary, target);
      writeFileSync(temporary, files.get(path) as string, { flag: 'wx' });
    }
    for (const [temporary, target] of staged) {
      renameSync(temporary, target);
      staged.delete(temporary);
    }
  } finally {
    for (const temporary of staged.keys()) rmSync(temporary, { force: true });
  }
  for (const path of changes.leftOver) rmSync(join(out, path), { force: true });
}
