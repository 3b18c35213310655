import { lstatSync, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { compareText, type Problems } from '../diagnostics/problems.js';
import { hasHeader } from '../header.js';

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

/** Compares without writing. Anything in the way that the generator did not write is an error. */
export function compareWithDisk(out: string, files: ReadonlyMap<string, string>, problems: Problems): Changes {
  const changes = noChanges();
  const refuse = (path: string, why: string): undefined =>
    problems.error(undefined, `refusing to write ${join(out, path)}: ${why}`, 'move it away, or choose another --out');
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory() === false) {
    refuse('.', 'it is not a folder');
    return changes;
  }
  const blocked: Set<string> = new Set();
  for (const folder of new Set([...files.keys()].map(posix.dirname))) {
    const stats = (folder === '.' ? statSync : lstatSync)(join(out, folder), {
      throwIfNoEntry: false,
    });
    if (!stats) continue;
    if (!stats.isDirectory()) {
      refuse(folder, obstacle(stats));
      blocked.add(folder);
      continue;
    }
    for (const entry of readdirSync(join(out, folder), { withFileTypes: true })) {
      const path = posix.join(folder, entry.name);
      if (entry.isFile() && !files.has(path) && /\.(ts|js|json)$/.test(path) && hasHeader(path, read(out, path)))
        changes.leftOver.push(path);
    }
  }
  for (const [path, text] of files) {
    if (!/^([\w-]+\/)*\w[\w.-]*$/.test(path)) refuse(path, `it is not a plain path inside ${out}`);
    else if (!blocked.has(posix.dirname(path))) {
      const stats = lstatSync(join(out, path), { throwIfNoEntry: false });
      const current = stats?.isFile() ? read(out, path) : undefined;
      if (!stats) changes.missing.push(path);
      else if (current === undefined || !hasHeader(path, current)) refuse(path, obstacle(stats));
      else changes[current === text ? 'unchanged' : 'changed'].push(path);
    }
  }
  changes.leftOver.sort(compareText);
  return changes;
}

function obstacle(stats: Stats): string {
  return stats.isSymbolicLink()
    ? 'it is a symbolic link, which could lead outside the output folder'
    : 'it exists, and unitsmith did not write it';
}

/** A checkout or an editor may have added CRLF line ends or a byte-order mark; neither is a change. */
function read(out: string, path: string): string {
  return readFileSync(join(out, path), 'utf8')
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n');
}
