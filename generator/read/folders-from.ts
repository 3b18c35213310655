import { dirname, resolve } from 'node:path';

/** A folder, which need not exist, and each one above it. */
export function foldersFrom(start: string): string[] {
  const folder = resolve(start);
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}
