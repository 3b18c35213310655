import { rememberPairs } from '../cache.js';
import { bestRanked, matchPair } from '../lookup/matching/disambiguate.js';
import { knownReadings } from '../lookup/matching/readings.js';
import type { Index, Reading } from '../lookup/registry/registry.js';
import { invalidOption } from '../option-checks.js';
import { bestFor, checkNoList, laddersOf } from './best.js';
import { perIndex } from './caches.js';
import { type AnyFormatOptions, notInStyle } from './options/settings.js';
import { clockLayout } from './styles/clock.js';
import { isoLayout } from './styles/iso.js';
import { type SplitPlan, splitPlansOf } from './units/split-plan.js';
import { makeTarget, type Target } from './units/target.js';
import { usageChoiceFor } from './units/usage-choice.js';

/** The units that a value is shown in: one, or several to divide it among. */
export type Layout = Target | SplitPlan;

const targetsOf = /* @__PURE__ */ perIndex((index) =>
  rememberPairs((unit, to): Target => {
    if (to !== undefined) return makeTarget(...matchPair(index, unit, to), to);
    const [reading, ...namesakes] = bestRanked(knownReadings(index, unit)) as [Reading, ...Reading[]];
    return { ...makeTarget(reading, reading, unit), namesakes };
  }),
);

/** The one place that chooses units. */
export function layoutFor(index: Index, value: number, unit: unknown, options: AnyFormatOptions): Layout {
  const { to, style, usage } = options;
  if (usage !== undefined) {
    if (style === 'clock' || style === 'iso') throw notInStyle('usage', style, ['clock', 'iso']);
    if (to !== undefined && to !== 'best')
      throw invalidOption('usage chooses the unit, so "to" can only be "best" or left out');
    checkNoList(options);
    return usageChoiceFor(index, value, unit, options)?.layout ?? targetsOf(index)(unit, undefined);
  }
  if (style === 'clock' || style === 'iso') {
    if (to === 'best') throw notInStyle('to: "best"', style, ['clock', 'iso']);
    return (style === 'clock' ? clockLayout : isoLayout)(index, unit, to);
  }
  if (to === 'best') return bestFor(laddersOf(index)(unit, options), value);
  if (!Array.isArray(to)) return targetsOf(index)(unit, to);
  return to.length === 1 ? targetsOf(index)(unit, to[0]) : splitPlansOf(index)(unit, to);
}
