import { makePlan, type Plan } from '../../exact/plan.js';
import { bestRanked, match, matchPair, scales } from '../../lookup/matching/disambiguate.js';
import { knownReadings } from '../../lookup/matching/readings.js';
import { label } from '../../lookup/matching/unknown-unit.js';
import type { Index, Reading } from '../../lookup/registry/registry.js';
import type { UnitClass } from '../../unit.js';
import { UnitError } from '../../unit-error.js';

/** A unit to show a value in. */
export interface Target {
  readonly reading: Reading;
  /** As the caller gave it. An expression has no other symbol or name. */
  readonly written: unknown;
  /** From the given unit to this one. */
  readonly plan: Plan;
  readonly carry: Carry | undefined;
  /** What a usage calls this unit: a symbol, and the unit whose names go with it. */
  readonly standIn?: { readonly symbol: string; readonly unit: UnitClass } | undefined;
  /** Other units that `written` means as much, where nothing is converted that could decide. */
  readonly namesakes?: readonly Reading[];
}

/** The next larger unit, which rounding may reach: `at` of this one are `count` of it, by default one. */
export interface Carry {
  readonly into: Target;
  readonly at: number;
  readonly count?: number;
  /** The smaller parts that go with it. */
  readonly rest?: readonly Target[];
}

export function makeTarget<R extends Reading>(
  from: Reading,
  reading: R,
  written?: unknown,
  carry?: Carry,
): Target & { readonly reading: R } {
  return { reading, written, plan: makePlan(...scales(from, reading)), carry };
}

/** The target that `to` names, or without one the given unit itself. */
export function targetFor(index: Index, unit: unknown, to: unknown): Target {
  if (to !== undefined) return makeTarget(...matchPair(index, unit, to), to);
  const [reading, ...namesakes] = bestRanked(knownReadings(index, unit)) as [Reading, ...Reading[]];
  return { ...makeTarget(reading, reading, unit), namesakes };
}

/** The readings of a unit and of a list of units that it is converted to. */
export function matchList(index: Index, unit: unknown, list: readonly unknown[]): [from: Reading, to: Reading[]] {
  if (!Array.isArray(list) || !list.length) {
    throw new UnitError(
      'unknown-unit',
      `Expected a list of at least one unit, not ${Array.isArray(list) ? 'an empty one' : label(list)}`,
    );
  }
  const readings = knownReadings(index, unit);
  const found = match(
    list.map((input) => ({ input, readings: knownReadings(index, input, readings) })),
    { input: unit, readings },
  );
  return [found.target, [...found.sources]];
}
