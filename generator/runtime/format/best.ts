import { memoize, memoizePairs } from '../cache.js';
import { applyPlan } from '../exact/plan.js';
import type { Index, Registry } from '../lookup/registry/registry.js';
import { optionsOf } from '../option-checks.js';
import { withLocale } from '../pack.js';
import type { DimensionOf, Known, Matching, Named, UnitLike, Words } from '../spelling-types.js';
import type { Quantity, QuantityOf } from '../unit.js';
import { notANumber } from '../unit-error.js';
import type { KnownUsage } from '../usage-types.js';
import type { AnyBestOptions, BestOptions } from './options/best-options.js';
import { bestCandidates, givenUnitAlone } from './units/best-candidates.js';
import { type CandidateList, candidateFor } from './units/candidates.js';
import { checkNoList, usageCandidates } from './units/usage-candidates.js';

export type Best<W extends Words> = <
  From extends UnitLike,
  Among extends UnitLike = never,
  Usage extends string = never,
  D extends Named<W> = never,
>(
  value: number,
  unit: Known<W, From, D>,
  options?: BestOptions<W['system'] | (string & {}), Matching<W, From, Among, D>, KnownUsage<W, From, Usage>>,
) => QuantityOf<DimensionOf<W, From>>;

export function createBest<W extends Words>(registry: Registry): Best<W> {
  // Without options there is nothing to compare but the unit, and that is quicker.
  const plainCandidates = memoizePairs((unit) => prepareBest(registry(), unit, {}));
  return ((value: number, unit: unknown, options?: AnyBestOptions): Quantity =>
    bestAmong(
      options === undefined ? plainCandidates(unit, undefined) : prepareBest(registry(), unit, optionsOf(options)),
      value,
    )) as Best<W>;
}

/** Of a usage's entry with several parts, this gives the largest. */
export function bestAmong(candidates: CandidateList, value: number): Quantity {
  if (typeof value !== 'number') notANumber(value);
  const { plan, reading } = candidateFor(candidates, value).first;
  const converted = applyPlan(plan, value);
  // A zero that stays zero keeps its sign.
  return { value: converted === value ? value : converted, unit: reading.unit };
}

export const prepareBest: (index: Index, unit: unknown, options: AnyBestOptions) => CandidateList =
  /* @__PURE__ */ memoize(
    (index: Index, unit: unknown, options: AnyBestOptions): CandidateList => {
      if (options.usage === undefined) return bestCandidates(index, unit, options);
      checkNoList(options);
      return usageCandidates(index, unit, options) ?? givenUnitAlone(index, unit);
    },
    {
      keysOf: (keys, index, unit, { usage, system, among, locale }) =>
        withLocale(keys.and(index).and(usage).and(system).and(among), locale).and(unit),
    },
  );
