import { memoize, memoizePairs } from '../cache.js';
import { makePlan, type Plan } from '../exact/plan.js';
import type { Index, Reading } from '../lookup/registry/registry.js';
import { linkUnits } from '../lookup/via/across-dimensions.js';
import { withVia } from '../lookup/via/links.js';
export interface LinkedPlan {
  readonly plan: Plan;
  /** What the second unit turned out to mean. */
  readonly target: Reading;
}

export type LinkedFunction<Result> = (from: unknown, to: unknown, via: unknown) => Result;

/** The most keys of links that are remembered for one pair of units. */
const MAX_LINK_KEYS = 256;

export function linkedPlan(index: Index, from: unknown, to: unknown, via: unknown): LinkedPlan {
  const { scales, target } = linkUnits(index, from, to, via);
  return { plan: makePlan(...scales), target };
}

/** Remembers the results of a function of two units and a `via`. */
export function memoizeLinked<Result>(make: LinkedFunction<Result>): LinkedFunction<Result> {
  const forPair = memoizePairs((from, to) =>
    memoize((via: unknown) => make(from, to, via), { keysOf: withVia, limit: MAX_LINK_KEYS }),
  );
  return (from, to, via) => forPair(from, to)(via);
}
