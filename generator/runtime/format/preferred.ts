import { applyPlan } from '../exact/plan.js';
import type { Declared, Index, Registry } from '../lookup/registry/registry.js';
import { optionsOf } from '../option-checks.js';
import type { DimensionOf, Known, Named, UnitLike, Words } from '../spelling-types.js';
import type { Quantity } from '../unit.js';
import { notANumber } from '../unit-error.js';
import type { KnownUsage } from '../usage-types.js';
import { laddersOf } from './best.js';
import { splitWith } from './units/split-plan.js';
import { type UsageOptions, usageChoiceFor } from './units/usage-choice.js';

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
  const step = usageChoiceFor(index, value, unit, options);
  if (!step || !('targets' in step.layout) || !Number.isFinite(value)) {
    const { plan, reading } = step?.first ?? laddersOf(index)(unit, undefined).stated;
    return [{ value: applyPlan(plan, value), unit: reading.unit }];
  }
  const { amounts, negative } = splitWith(step.layout, value);
  return step.layout.targets.map(({ reading }, place) => {
    const size = amounts[place] as number;
    return { value: negative ? 0 - size : size, unit: (reading as Declared).unit };
  });
}
