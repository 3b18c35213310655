import { declaredUnitFor } from '../../lookup/matching/declared-unit.js';
import { knownReadings } from '../../lookup/matching/readings.js';
import { label } from '../../lookup/matching/unknown-unit.js';
import type { Index } from '../../lookup/registry/registry.js';
import { UnitError } from '../../unit-error.js';
import type { Settings } from '../options/settings.js';
import type { ShownAmount } from '../units/amounts.js';
import { type SplitPlan, splitPlanFor } from '../units/split-plan.js';
import { withDigits } from '../words/numeral.js';
import { numeralFor, type Output } from './output.js';

/** Days and months vary by the calendar that reads them, so by default they are written only where they were given. */
function defaultDuration(index: Index, given: unknown): unknown[] {
  const { unit, dimension } = declaredUnitFor(index, given, knownReadings(index, given), []);
  const times = dimension.units.filter(({ iso8601 }) => iso8601?.startsWith('T'));
  return unit.iso8601?.length === 1 || !times.length ? [unit] : times.sort((a, b) => a.factor - b.factor);
}

/** The units of an ISO 8601 duration. */
export function isoLayout(index: Index, unit: unknown, to: unknown): SplitPlan {
  const units = to === undefined ? defaultDuration(index, unit) : Array.isArray(to) ? to : [to];
  const splitPlan = splitPlanFor(index, unit, units);
  const odd = splitPlan.targets.find(({ reading }) => !reading.unit?.iso8601);
  if (!odd) return splitPlan;
  const possible = [...index.dimensions.values()].flatMap((dimension) => dimension.units.filter((u) => u.iso8601));
  throw new UnitError(
    'incompatible-units',
    `Cannot write ${label(odd.written)} in an ISO 8601 duration. Its units are ${possible.map(label).join(', ') || 'not in this module'}`,
  );
}

/** `PT1H30M`. */
export function writeIso(out: Output, amounts: readonly ShownAmount[], settings: Settings): void {
  const ungrouped = withDigits(settings, { grouping: false });
  out('literal', amounts.some(({ value }) => value < 0) ? '-P' : amounts[0]?.hasPlus ? '+P' : 'P');
  let inTime = false;
  for (const amount of amounts) {
    const code = amount.target.reading.unit?.iso8601 ?? '';
    if (code.length > 1 && !inTime) out('literal', 'T');
    inTime = code.length > 1;
    out('number', numeralFor({ ...amount, value: Math.abs(amount.value), hasPlus: false }, ungrouped).text);
    out('unit', code.slice(-1));
  }
}
