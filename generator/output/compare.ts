import { lstatSync, readFileSync, type Stats, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Problems } from '../diagnostics/problems.js';
import { hasHeader } from '../emit/header.js';
import { readIfPresent } from './disk.js';
import { findLeftOvers, foldersOf } from './left-overs.js';

/** How a folder differs from the files it should hold. Paths are relative to it, with forward slashes. */
export interface Changes {
  readonly missing: string[];
  readonly changed: string[];
  /** Written by an earlier run and no longer part of the output. */
  readonly leftOver: string[];
  readonly unchanged: string[];
}

export function noChanges(): Changes {
  return { missing: [], changed: [], leftOver: [], unchanged: [] };
}

export function differs({ missing, changed, leftOver }: Changes): boolean {
  return missing.length + changed.length + leftOver.length > 0;
}

export interface Comparison {
  readonly changes: Changes;
  /** The temporary files and folders of runs, which are no part of the module. */
  readonly temporary: readonly string[];
}

/** Compares without writing. Anything in the way that the generator did not write is an error. */
export function compareWithDisk(out: string, files: ReadonlyMap<string, string>, problems: Problems): Comparison {
  const refuse = (path: string, why: string): undefined =>
    problems.error(undefined, `refusing to write ${join(out, path)}: ${why}`, 'move it away, or choose another --out');
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false) {
    refuse('.', 'it is not a folder');
    return { changes: noChanges(), temporary: [] };
  }
  const statsOf = (path: string): Stats | undefined => readIfPresent(join(out, path), (entry) => lstatSync(entry));
  const blocked = new Set<string>();
  for (const folder of [...foldersOf(files.keys())].slice(1)) {
    if (!blocked.has(posix.dirname(folder))) {
      const stats = statsOf(folder);
      if (!stats || stats.isDirectory()) continue;
      refuse(folder, obstacle(stats));
    }
    blocked.add(folder);
  }
  const { generated, temporary } = findLeftOvers(out, files);
  const changes = { ...noChanges(), leftOver: generated };
  for (const [path, text] of files) {
    if (!/^([\w-]+\/)*\w[\w.-]*$/.test(path)) refuse(path, `it is not a plain path inside ${out}`);
    else if (!blocked.has(posix.dirname(path))) {
      const stats = statsOf(path);
      const current = stats && (stats.isFile() ? readIfPresent(join(out, path), readText) : '');
      if (!stats || current === undefined) changes.missing.push(path);
      else if (!hasHeader(path, current)) refuse(path, obstacle(stats));
      else changes[current === text ? 'unchanged' : 'changed'].push(path);
    }
  }
  return { changes, temporary };
}

function obstacle(stats: Stats): string {
  return stats.isSymbolicLink()
    ? 'it is a symbolic link, which could lead outside the output folder'
    : 'it exists, and unitsmith did not write it';
}

/** A checkout or an editor may have added CRLF line ends or a byte-order mark; neither is a change. */
function readText(path: string): string {
  return readFileSync(path, 'utf8')
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n');
}
