import { memoize } from '../cache.js';
import { applyPlan } from '../exact/plan.js';
import type { Declared, Index, Registry } from '../lookup/registry/registry.js';
import { optionsOf } from '../option-checks.js';
import { withLocale } from '../pack.js';
import type { DimensionOf, Known, Named, UnitLike, Words } from '../spelling-types.js';
import type { Quantity } from '../unit.js';
import { notANumber } from '../unit-error.js';
import type { KnownUsage } from '../usage-types.js';
import type { UsageOptions } from './options/best-options.js';
import { givenUnitAlone } from './units/best-candidates.js';
import { type CandidateList, candidateFor } from './units/candidates.js';
import { splitWith } from './units/split-plan.js';
import { usageCandidates } from './units/usage-candidates.js';

export type PreferredOptions<System extends string = string, Usage = string> = UsageOptions<System, Usage>;

export type Preferred<W extends Words> = <
  From extends UnitLike,
  Usage extends string = never,
  D extends Named<W> = never,
>(
  value: number,
  unit: Known<W, From, D>,
  options?: PreferredOptions<W['system'] | (string & {}), KnownUsage<W, From, Usage>>,
) => [Quantity<DimensionOf<W, From>>, ...Quantity<DimensionOf<W, From>>[]];

export function createPreferred<W extends Words>(registry: Registry): Preferred<W> {
  return ((value: number, unit: unknown, options?: PreferredOptions): Quantity[] =>
    preferredIn(registry(), value, unit, optionsOf(options))) as Preferred<W>;
}

/** As with `split`, all parts but the last are whole, and each has the value's sign. */
export function preferredIn(index: Index, value: number, unit: unknown, options: PreferredOptions): Quantity[] {
  if (typeof value !== 'number') notANumber(value);
  const { first, layout } = candidateFor(preparePreferred(index, unit, options), value);
  if (!('targets' in layout) || !Number.isFinite(value)) {
    return [{ value: applyPlan(first.plan, value), unit: first.reading.unit }];
  }
  const { amounts, negative } = splitWith(layout, value);
  return layout.targets.map(({ reading }, place) => {
    const size = amounts[place] as number;
    return { value: negative ? 0 - size : size, unit: (reading as Declared).unit };
  });
}

const preparePreferred = /* @__PURE__ */ memoize(
  (index: Index, unit: unknown, options: PreferredOptions): CandidateList =>
    usageCandidates(index, unit, options) ?? givenUnitAlone(index, unit),
  {
    keysOf: (keys, index, unit, { usage, system, locale }) =>
      withLocale(keys.and(index).and(usage).and(system), locale).and(unit),
  },
);
