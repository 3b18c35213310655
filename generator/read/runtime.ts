import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../package/root.js';

/** The source of the runtime, by its path with forward slashes, with LF line ends however it was checked out. */
export function readRuntime(): Map<string, string> {
  const folder = join(PACKAGE_ROOT, 'generator', 'runtime');
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /^[\w/-]+\.ts$/.test(path));
  return new Map(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8').replaceAll('\r\n', '\n')]));
}
