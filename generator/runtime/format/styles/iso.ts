import { rememberPairs } from '../../cache.js';
import { declaredUnitFor } from '../../lookup/matching/declared-unit.js';
import { knownReadings } from '../../lookup/matching/readings.js';
import { label } from '../../lookup/matching/unknown-unit.js';
import type { Index } from '../../lookup/registry/registry.js';
import { UnitError } from '../../unit-error.js';
import { perIndex } from '../caches.js';
import { type SplitPlan, splitPlansOf } from '../units/split-plan.js';

/** Days and months vary by the calendar that reads them, so by default they are written only where they were given. */
const defaultsOf = /* @__PURE__ */ perIndex((index) =>
  rememberPairs((given): unknown[] => {
    const { unit, dimension } = declaredUnitFor(index, given, knownReadings(index, given), []);
    const times = dimension.units.filter(({ iso8601 }) => iso8601?.startsWith('T'));
    return unit.iso8601?.length === 1 || !times.length ? [unit] : times.sort((a, b) => a.factor - b.factor);
  }),
);

/** The units of an ISO 8601 duration. */
export function isoLayout(index: Index, unit: unknown, to: unknown): SplitPlan {
  const units = to === undefined ? defaultsOf(index)(unit, to) : Array.isArray(to) ? to : [to];
  const splitPlan = splitPlansOf(index)(unit, units);
  const odd = splitPlan.targets.find(({ reading }) => !reading.unit?.iso8601);
  if (!odd) return splitPlan;
  const possible = [...index.dimensions.values()].flatMap((dimension) => dimension.units.filter((u) => u.iso8601));
  throw new UnitError(
    'incompatible-units',
    `Cannot write ${label(odd.written)} in an ISO 8601 duration. Its units are ${possible.map(label).join(', ') || 'not in this module'}`,
  );
}
