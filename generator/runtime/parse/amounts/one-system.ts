import { isWhole, ONE } from '../../exact/ratio.js';
import { convertReading } from '../../lookup/matching/disambiguate.js';
import { systemsOf } from '../../lookup/preferences/systems.js';
import { isDeclared } from '../../lookup/registry/compatible.js';
import type { Reading } from '../../lookup/registry/registry.js';
/** Whether two units share a system. Where either is in none, a whole number of one must make the other. */
export function isOneSystem(a: Reading, b: Reading): boolean {
  const [ours, theirs] = [isDeclared(a) ? systemsOf(a) : [], isDeclared(b) ? systemsOf(b) : []];
  if (ours.length && theirs.length) return ours.some((system) => theirs.includes(system));
  return isWhole(convertReading(ONE, a, b)) || isWhole(convertReading(ONE, b, a));
}
