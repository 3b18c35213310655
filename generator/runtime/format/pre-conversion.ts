// Some values are first taken to another unit, and then written from there like any other.

import { rememberPairs } from '../cache.js';
import { createLinkedPlanner } from '../convert/linked-plan.js';
import { applyPlan, type Plan } from '../exact/plan.js';
import { ONE, toNumber } from '../exact/ratio.js';
import { convertFraction } from '../exact/rescale.js';
import { spelled } from '../lookup/expressions/compose.js';
import { matchPair } from '../lookup/matching/disambiguate.js';
import { knownReadings } from '../lookup/matching/readings.js';
import type { Index } from '../lookup/registry/registry.js';
import { invalidOption } from '../option-checks.js';
import { perIndex } from './caches.js';
import type { AnyFormatOptions } from './options/settings.js';
import { chainFrom } from './styles/clock.js';
import { makeTarget } from './units/target.js';

export interface PreConversion {
  readonly plan: Plan;
  readonly unit: unknown;
  readonly options: AnyFormatOptions;
}

const plannerOf = /* @__PURE__ */ perIndex((index) => createLinkedPlanner(() => index));

/** A unit such as `min/km`, and the unit of a clock that it starts with. */
const ratesOf = /* @__PURE__ */ perIndex((index) =>
  rememberPairs((unit, to) => {
    const rates = knownReadings(index, to, knownReadings(index, unit));
    const [first = '', divisor] = `${rates.find((rate) => rate.unit)?.unit?.symbol ?? to}`.split(/ ?\/| per /);
    const field = spelled(index, first).find((each) => divisor && chainFrom(each.unit, each.dimension).length > 1);
    return field ? { field: field.unit, rate: makeTarget(...matchPair(index, unit, to), to) } : null;
  }),
);

export function preConversionFor(index: Index, unit: unknown, options: AnyFormatOptions): PreConversion | undefined {
  const { via, style, to = unit } = options;
  if (via !== undefined) return throughLink(index, unit, options);
  const found = style === 'clock' && to !== 'best' && !Array.isArray(to) && ratesOf(index)(unit, to);
  if (!found) return undefined;
  return { plan: found.rate.plan, unit: found.field, options: { ...options, to: found.field, shownAs: found.rate } };
}

export function preConvert({ plan }: PreConversion, value: number | bigint): number {
  if (typeof value === 'number') return applyPlan(plan, value);
  return toNumber(convertFraction([value, ONE[1]], plan.from, plan.to));
}

/** Into the last unit that the options name, which of several parts is the smallest. */
function throughLink(index: Index, unit: unknown, options: AnyFormatOptions): PreConversion {
  const [goal] = [options.to === 'best' ? options.among : options.to].flat().slice(-1);
  if (goal === undefined) throw invalidOption('via needs a unit to convert to, in "to" or "among"');
  const { plan, target } = plannerOf(index)(unit, goal, options.via);
  return { plan, unit: target.unit ?? goal, options: { ...options, via: undefined } };
}
