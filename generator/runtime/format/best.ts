import { rememberPairs } from '../cache.js';
import { applyPlan } from '../exact/plan.js';
import type { Declared, Index, Registry } from '../lookup/registry/registry.js';
import { invalidOption, optionsOf } from '../option-checks.js';
import type { DimensionOf, Known, Matching, Named, UnitLike, UnitList, Words } from '../spelling-types.js';
import type { Quantity, QuantityOf } from '../unit.js';
import { notANumber } from '../unit-error.js';
import type { KnownUsage } from '../usage-types.js';
import { perIndex, rememberLists } from './caches.js';
import {
  type BestCandidates,
  type BestUnit,
  candidatesInList,
  candidatesInSystem,
  reaches,
} from './units/best-candidates.js';
import { type UsageOptions, usageChoiceFor } from './units/usage-choice.js';

export interface BestOptions<System extends string = string, Among = UnitLike, Usage = string>
  extends UsageOptions<System, Usage> {
  /** By default the system whose list has the given unit, else the first. */
  readonly system?: System | undefined;
  /** Units to choose from, in place of a system's list. */
  readonly among?: UnitList<Among> | undefined;
}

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

/** A value in the unit that suits it. */
export interface Choice {
  readonly value: number;
  readonly reading: Declared;
}

type AnyBestOptions = BestOptions<string, unknown>;
type Ladders = (unit: unknown, options: AnyBestOptions | undefined) => BestCandidates;

export const laddersOf: (index: Index) => Ladders = /* @__PURE__ */ perIndex((index) => {
  const bySystem = rememberPairs((unit, system) => candidatesInSystem(index, unit, system));
  const byList = rememberLists((unit, among) => candidatesInList(index, unit, among));
  return (unit, options) => (options?.among ? byList(unit, options.among) : bySystem(unit, options?.system));
});

export function createBest<W extends Words>(registry: Registry): Best<W> {
  let ladders: Ladders | undefined;
  return ((value: number, unit: unknown, options?: AnyBestOptions): Quantity => {
    ladders ??= laddersOf(registry());
    const best =
      options === undefined
        ? bestFor(ladders(unit, options), value)
        : bestWithOptions(registry(), ladders, value, unit, optionsOf(options));
    return { value: valueOn(best, value), unit: best.reading.unit };
  }) as Best<W>;
}

export function choose(index: Index, value: number, unit: unknown, options: AnyBestOptions): Choice {
  const best = bestWithOptions(index, laddersOf(index), value, unit, options);
  return { value: valueOn(best, value), reading: best.reading };
}

/** Of a usage's entry with several parts, this is the largest. */
function bestWithOptions(
  index: Index,
  ladders: Ladders,
  value: number,
  unit: unknown,
  options: AnyBestOptions,
): BestUnit {
  if (options.usage === undefined) return bestFor(ladders(unit, options), value);
  if (typeof value !== 'number') notANumber(value);
  checkNoList(options);
  return usageChoiceFor(index, value, unit, options)?.first ?? ladders(unit, undefined).stated;
}

export function checkNoList({ among }: AnyBestOptions): void {
  if (among !== undefined)
    throw invalidOption('usage chooses the unit, so it does not go with among, only with system and locale');
}

/** The largest candidate of which the value is at least one, else the smallest. */
export function bestFor({ descending, stated, shifted }: BestCandidates, value: number): BestUnit {
  if (typeof value !== 'number') notANumber(value);
  if (!Number.isFinite(value) || !(value || shifted)) return stated;
  let position = 0;
  while (position < descending.length - 1 && !reaches((descending[position] as BestUnit).plan, value, 1)) position++;
  return descending[position] as BestUnit;
}

/** A zero that stays zero keeps its sign. */
function valueOn({ plan }: BestUnit, value: number): number {
  const converted = applyPlan(plan, value);
  return converted === value ? value : converted;
}
