import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

/** From the oldest. Each has a folder here, which holds only what that release added. */
export const RELEASES = ['1be1647', '0b1c72e'];

export function folderOf(release: string) {
  return join(import.meta.dirname, release);
}

/** One file of one release's record; empty if the release added nothing of that kind. */
export function addedBy(release: string, name: string) {
  const path = join(folderOf(release), `${name}.yaml`);
  return existsSync(path) ? parse(readFileSync(path, 'utf8')) : {};
}

/** One file of the record, with the additions of all these releases put together. */
export function recorded(name: string, releases = RELEASES) {
  return releases.map((release) => addedBy(release, name)).reduce(merged, {});
}

function merged(earlier, later) {
  if (Array.isArray(earlier)) return [...earlier, ...later];
  if (!isMapping(earlier)) return later;
  const both = Object.entries(later).map(([key, value]) => [key, merged(ownValue(earlier, key), value)]);
  return { ...earlier, ...Object.fromEntries(both) };
}

/** What `facts` has and `earlier` lacks; undefined if there is nothing. */
export function additions(facts, earlier) {
  if (earlier === undefined) return facts;
  if (Array.isArray(facts)) {
    const items = facts.filter((item) => !earlier.includes(item));
    return items.length ? items : undefined;
  }
  if (!isMapping(facts)) return facts === earlier ? undefined : facts;
  const entries = Object.entries(facts)
    .map(([key, value]) => [key, additions(value, ownValue(earlier, key))])
    .filter(([, value]) => value !== undefined);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function isMapping(value) {
  return typeof value === 'object' && value !== null;
}

function ownValue(mapping, key) {
  return Object.hasOwn(mapping, key) ? mapping[key] : undefined;
}
