import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../package-root.js';

/** The source of the runtime, by file name, with LF line ends however it was checked out. */
export function readRuntime(): Map<string, string> {
  const folder: string = join(PACKAGE_ROOT, 'generator', 'runtime');
  const names: string[] = readdirSync(folder).filter((name) => /^[\w-]+\.ts$/.test(name));
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n')]));
}
