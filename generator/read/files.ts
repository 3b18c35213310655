import { readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { reason } from '../diagnostics/hint.js';
import { compareText, type Problems, type Source } from '../diagnostics/problems.js';
import { decode } from './decode.js';

export const MAX_FILE_BYTES: number = 8 * 1024 * 1024;

export function isYaml(path: string): boolean {
  return /\.ya?ml$/i.test(path);
}

/** Hidden entries are editors' and tools' own, such as `.#length.yaml` and `._length.yaml`. */
export function isSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** Reads the named files, and the YAML files at any depth under the named folders, each once and in path order. */
export function readSources(paths: readonly string[], problems: Problems): Source[] {
  const seen: Set<string> = new Set();
  const sources: Source[] = [];
  const visit = (path: string, named: boolean): void => {
    try {
      const stats: Stats | undefined = statSync(path, { throwIfNoEntry: named || isYaml(path) });
      if (!stats || !(named || stats.isDirectory() || isYaml(path))) return;
      const real = realpathSync(path);
      if (seen.has(real)) return;
      seen.add(real);
      if (stats.isDirectory()) {
        for (const name of readdirSync(path).sort(compareText)) if (!isSkipped(name)) visit(join(path, name), false);
      } else if (!stats.isFile()) {
        problems.error(undefined, `cannot read ${path}: it is not a regular file`);
      } else if (stats.size > MAX_FILE_BYTES) {
        problems.error(
          undefined,
          `${path} is larger than ${MAX_FILE_BYTES / 2 ** 20} MiB`,
          'split it into several files',
        );
      } else {
        const source = decode(path, readFileSync(path), problems);
        if (source) sources.push(source);
      }
    } catch (error) {
      problems.error(
        undefined,
        `cannot read ${path}: ${reason(error)}`,
        path === 'units' ? 'run `unitsmith init` to create it' : undefined,
      );
    }
  };
  for (const path of paths) visit(path, true);
  return sources.sort((a, b) => compareText(a.path, b.path));
}
