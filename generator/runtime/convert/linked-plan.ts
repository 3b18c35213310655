import { remember, rememberPairs } from '../cache.js';
import { makePlan, type Plan } from '../exact/plan.js';
import type { Reading, Registry } from '../lookup/registry/registry.js';
import { linkUnits } from '../lookup/via/across-dimensions.js';
import type { Quantity } from '../unit.js';

export interface LinkedPlan {
  readonly plan: Plan;
  /** What the second unit turned out to mean. */
  readonly target: Reading;
}

export type LinkedPlanner<C = LinkedPlan> = (from: unknown, to: unknown, via: unknown) => C;

/** The plans for one pair of units. A list or a quantity may be changed between calls, so `last` is a copy. */
interface Route<C> {
  readonly crossings: Map<unknown, C>;
  last: unknown[];
  crossing: C | undefined;
}

/** The most links in text that are remembered for one pair of units. */
const MAX_PLANS = 256;

export function createLinkedPlanner(registry: Registry): LinkedPlanner {
  return rememberLinked((from, to, via): LinkedPlan => {
    const { scales, target } = linkUnits(registry(), from, to, via);
    return { plan: makePlan(...scales), target };
  });
}

export function rememberLinked<C>(cross: LinkedPlanner<C>): LinkedPlanner<C> {
  const routeFor = rememberPairs((): Route<C> => ({ crossings: new Map(), last: [], crossing: undefined }));
  const replan = (route: Route<C>, from: unknown, to: unknown, via: unknown): C => {
    const make = (): C => cross(from, to, via);
    route.crossing = typeof via === 'string' ? remember(route.crossings, via, make, MAX_PLANS) : make();
    route.last = [via]
      .flat()
      .map((link) => (typeof link === 'string' ? link : { value: Object(link).value, unit: Object(link).unit }));
    return route.crossing;
  };
  return (from, to, via) => {
    const route = routeFor(from, to);
    return route.crossing && isUnchanged(route.last, via) ? route.crossing : replan(route, from, to, via);
  };
}

function isUnchanged(last: readonly unknown[], via: unknown): boolean {
  if (!Array.isArray(via)) return last.length === 1 && isSameLink(last[0], via);
  let position = 0;
  while (position < last.length && isSameLink(last[position], via[position])) position++;
  return position === last.length && position === via.length;
}

function isSameLink(kept: unknown, link: unknown): boolean {
  if (typeof kept === 'string') return kept === link;
  return (kept as Quantity).value === (link as Quantity)?.value && (kept as Quantity).unit === (link as Quantity).unit;
}
