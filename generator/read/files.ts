import { readFileSync } from 'node:fs';
import { MAX_FILE_MIB, TOTALS } from '../diagnostics/limits.js';
import type { Problems, Source } from '../diagnostics/problems.js';
import { reason } from '../diagnostics/reason.js';
import { decode } from './decode.js';
import { findFiles } from './find-files.js';

/** Reads the definition files at the paths, in path order. */
export function readSources(paths: readonly string[], problems: Problems): Source[] {
  const { files, failures } = findFiles(paths);
  for (const { path, cause } of failures) cannotRead(path, cause, problems);
  return files.flatMap(({ path, stats }) => {
    const bytes = readBytes(path, stats.size, problems);
    return (bytes && decode(path, bytes, problems)) ?? [];
  });
}

function readBytes(path: string, size: number, problems: Problems): Uint8Array | undefined {
  const mebibytes = size / 2 ** 20;
  if (mebibytes > MAX_FILE_MIB)
    return problems.error(undefined, `${path} is larger than ${MAX_FILE_MIB} MiB`, 'split it into several files');
  problems.spend(TOTALS.mebibytes, mebibytes, undefined);
  try {
    return readFileSync(path);
  } catch (error) {
    return cannotRead(path, reason(error), problems);
  }
}

function cannotRead(path: string, cause: string, problems: Problems): undefined {
  const hint = path === 'units' ? 'run `unitsmith init` to create it' : undefined;
  return problems.error(undefined, `cannot read ${path}: ${cause}`, hint);
}
