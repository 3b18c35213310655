import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import { join, posix } from 'node:path';
import { compareText } from '../diagnostics/problems.js';
import { hasHeader } from '../emit/header.js';
import { OutputError, readIfPresent } from './disk.js';
import { isTemporary } from './workspace.js';

/** Paths relative to the output folder, with forward slashes. */
export interface LeftOvers {
  /** Files that an earlier run generated, and that the module no longer has. */
  readonly generated: string[];
  /** What a run was working with. */
  readonly temporary: string[];
}

/** More than a header's opening takes beside its path. */
const HEADER_BYTES = 64;

/** Searches every folder that a run could have written. Links are not followed. */
export function findLeftOvers(out: string, files: ReadonlyMap<string, string>): LeftOvers {
  const found: LeftOvers = { generated: [], temporary: [] };
  const written = foldersOf(files.keys());
  const search = (folder: string): void => {
    for (const entry of readIfPresent(join(out, folder), (at) => readdirSync(at, { withFileTypes: true })) ?? []) {
      const path = posix.join(folder, entry.name);
      try {
        if (isTemporary(entry.name)) found.temporary.push(path);
        else if (entry.isDirectory() && /^(?!node_modules$)[\w-]+$/.test(entry.name)) search(path);
        else if (entry.isFile() && !files.has(path) && isGenerated(out, path)) found.generated.push(path);
      } catch (error) {
        // The user's own folders may be closed to this process.
        if (!(error instanceof OutputError) || written.has(entry.isDirectory() ? path : folder)) throw error;
      }
    }
  };
  search('.');
  found.generated.sort(compareText);
  return found;
}

/** Every folder on the way to the paths, `.` too, each after its parent. */
export function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set(['.']);
  const add = (folder: string): void => {
    if (folders.has(folder) || folder === '/') return;
    add(posix.dirname(folder));
    folders.add(folder);
  };
  for (const path of paths) add(posix.dirname(path));
  return folders;
}

function isGenerated(out: string, path: string): boolean {
  if (!/\.([cm]?[jt]s|json)$/.test(path)) return false;
  const opening = readIfPresent(join(out, path), (file) => readOpening(file, path.length + HEADER_BYTES));
  return opening !== undefined && hasHeader(path, opening);
}

function readOpening(file: string, length: number): string {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(length);
    return new TextDecoder().decode(bytes.subarray(0, readSync(descriptor, bytes)));
  } finally {
    closeSync(descriptor);
  }
}
