import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../diagnostics/problems.js';
import { reason } from '../diagnostics/reason.js';

export interface FoundFiles {
  readonly files: { readonly path: string; readonly stats: Stats }[];
  /** The folders that were searched. */
  readonly folders: string[];
  readonly failures: { readonly path: string; readonly cause: string }[];
}

/** The named files, and the YAML files at any depth under the named folders, each once and in path order. */
export function findFiles(paths: readonly string[]): FoundFiles {
  const found: FoundFiles = { files: [], folders: [], failures: [] };
  const seen = new Set<string>();
  const visit = (path: string, isNamed: boolean): void => {
    const isWanted = isNamed || /\.ya?ml$/i.test(path);
    try {
      const stats = statSync(path, { throwIfNoEntry: isWanted });
      if (!stats || !(isWanted || stats.isDirectory())) return;
      const real = realpathSync(path);
      if (seen.has(real)) return;
      seen.add(real);
      if (stats.isDirectory()) {
        found.folders.push(path);
        for (const name of readdirSync(path).sort(compareText)) if (!isSkipped(name)) visit(join(path, name), false);
      } else if (stats.isFile()) found.files.push({ path, stats });
      else found.failures.push({ path, cause: 'it is not a regular file' });
    } catch (error) {
      found.failures.push({ path, cause: reason(error) });
    }
  };
  for (const path of paths) visit(path, true);
  found.files.sort((a, b) => compareText(a.path, b.path));
  return found;
}

/** Hidden entries are editors' and tools' own, such as `.#length.yaml` and `._length.yaml`. */
function isSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** Text that changes whenever the files at these paths do. */
export function fingerprint(paths: readonly string[]): string {
  const { files, failures } = findFiles(paths);
  const stamps = files.map(({ path, stats }) => [path, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs]);
  return JSON.stringify([stamps, failures]);
}
