// Some values are first taken to another unit, and then written from there like any other.

import { linkedPlan } from '../convert/linked-plan.js';
import type { Plan } from '../exact/plan.js';
import { spelled } from '../lookup/expressions/compose.js';
import { knownReadings } from '../lookup/matching/readings.js';
import type { Index } from '../lookup/registry/registry.js';
import { invalidOption } from '../option-checks.js';
import type { AnyFormatOptions } from './options/format-options.js';
import { chainFrom } from './styles/clock.js';
import { convertAmount } from './units/amounts.js';
import { type Target, targetFor } from './units/target.js';

export interface PreConversion {
  /** To be applied in order. Most calls have none. */
  readonly plans: readonly Plan[];
  /** The unit that they lead to, and the option `to` as it applies from there. */
  readonly unit: unknown;
  readonly to: unknown;
  /** The unit that is named in place of the first: `min/km`, for a clock of minutes. */
  readonly shownAs?: Target;
}

export function preConversionFor(index: Index, unit: unknown, options: AnyFormatOptions): PreConversion {
  const { via, style, to } = options;
  const linked = via === undefined ? { plans: [], unit, to } : throughLink(index, unit, options);
  return style === 'clock' && to !== 'best' && !Array.isArray(to) ? toClockField(index, linked) : linked;
}

export function preConvert({ plans }: PreConversion, value: number | bigint): number | bigint {
  return plans.length ? plans.reduce((converted, plan) => convertAmount(plan, converted), value) : value;
}

/** Into the last unit that the options name, which of several parts is the smallest. */
function throughLink(index: Index, unit: unknown, { to, among, via }: AnyFormatOptions): PreConversion {
  const [goal] = [to === 'best' ? among : to].flat().slice(-1);
  if (goal === undefined) throw invalidOption('via needs a unit to convert to, in "to" or "among"');
  const { plan, target } = linkedPlan(index, unit, goal, via);
  return { plans: [plan], unit: target.unit ?? goal, to };
}

/** A pace of 5.5 min/km is written as the clock of 5.5 minutes, `5:30`, with `min/km` after it. */
function toClockField(index: Index, before: PreConversion): PreConversion {
  const { plans, unit, to = unit } = before;
  const rates = knownReadings(index, to, knownReadings(index, unit));
  const [first = '', divisor] = `${rates.find((rate) => rate.unit)?.unit?.symbol ?? to}`.split(/ ?\/| per /);
  const field = spelled(index, first).find((each) => divisor && chainFrom(each.unit, each.dimension).length > 1);
  if (!field) return before;
  const shownAs = targetFor(index, unit, to);
  return { plans: [...plans, shownAs.plan], unit: field.unit, to: field.unit, shownAs };
}
