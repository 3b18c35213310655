import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

/** One file of the record of release 1be1647. */
export function recorded(name: string) {
  return parse(readFileSync(join(import.meta.dirname, 'record', `${name}.yaml`), 'utf8'));
}
