import { rememberPairs } from '../cache.js';
import { applyPlan } from '../exact/plan.js';
import type { Declared, Index, Registry } from '../lookup/registry/registry.js';
import { invalid, optionsOf } from '../option-checks.js';
import type { DimensionOf, Known, Matching, Named, UnitLike, UnitList, Words } from '../spelling-types.js';
import type { Quantity, QuantityOf } from '../unit.js';
import { notANumber } from '../unit-error.js';
import type { KnownUsage } from '../usage-types.js';
import { perIndex, rememberLists } from './caches.js';
import { type Ladder, listLadder, type Rung, reaches, systemLadder } from './units/best-candidates.js';
import { stepFor, type UsageOptions } from './units/usage-choice.js';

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

type Options = BestOptions<string, unknown>;
type Ladders = (unit: unknown, options: Options | undefined) => Ladder;

export const laddersOf: (index: Index) => Ladders = /* @__PURE__ */ perIndex((index) => {
  const bySystem = rememberPairs((unit, system) => systemLadder(index, unit, system));
  const byList = rememberLists((unit, among) => listLadder(index, unit, among));
  return (unit, options) => (options?.among ? byList(unit, options.among) : bySystem(unit, options?.system));
});

export function createBest<W extends Words>(registry: Registry): Best<W> {
  let ladders: Ladders | undefined;
  return ((value: number, unit: unknown, options?: Options): Quantity => {
    ladders ??= laddersOf(registry());
    const rung =
      options === undefined
        ? rungFor(ladders(unit, options), value)
        : chosen(registry(), ladders, value, unit, optionsOf(options));
    return { value: valueOn(rung, value), unit: rung.reading.unit };
  }) as Best<W>;
}

export function choose(index: Index, value: number, unit: unknown, options: Options): Choice {
  const rung = chosen(index, laddersOf(index), value, unit, options);
  return { value: valueOn(rung, value), reading: rung.reading };
}

/** Of a usage's entry with several parts, this is the largest. */
function chosen(index: Index, ladders: Ladders, value: number, unit: unknown, options: Options): Rung {
  if (options.usage === undefined) return rungFor(ladders(unit, options), value);
  if (typeof value !== 'number') notANumber(value);
  checkNoList(options);
  return stepFor(index, value, unit, options)?.first ?? ladders(unit, undefined).stated;
}

export function checkNoList({ among }: Options): void {
  if (among !== undefined)
    throw invalid('usage chooses the unit, so it does not go with among, only with system and locale');
}

/** The largest candidate of which the value is at least one, else the smallest. */
export function rungFor({ rungs, stated, shifted }: Ladder, value: number): Rung {
  if (typeof value !== 'number') notANumber(value);
  if (!Number.isFinite(value) || !(value || shifted)) return stated;
  let position = 0;
  while (position < rungs.length - 1 && !reaches((rungs[position] as Rung).plan, value, 1)) position++;
  return rungs[position] as Rung;
}

/** A zero that stays zero keeps its sign. */
function valueOn({ plan }: Rung, value: number): number {
  const converted = applyPlan(plan, value);
  return converted === value ? value : converted;
}
