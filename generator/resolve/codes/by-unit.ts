import type { Catalogue } from '../catalogue.js';

/** A unit's codes by system, the one that is written first. */
export type UnitCodes = ReadonlyMap<string, readonly string[]>;

/** By unit id: the codes that were declared for it, and those that a grammar composed. */
export function codesByUnit({ codeSystems }: Catalogue): Map<string, UnitCodes> {
  const all = new Map<string, Map<string, readonly string[]>>();
  for (const { name, rows } of codeSystems?.values() ?? [])
    for (const [{ id }, codes] of rows) all.set(id, (all.get(id) ?? new Map()).set(name, codes));
  return all;
}
