import { rememberPairs } from '../cache.js';
import { applyPlan } from '../exact/fast-conversion.js';
import type { Declared, Index, Registry } from '../lookup/registry.js';
import type { DimensionOf, Known, Matching, UnitLike, UnitList, Words } from '../spelling-types.js';
import type { Quantity } from '../unit.js';
import { notANumber } from '../unit-error.js';
import { perIndex, rememberLists } from './caches.js';
import { optionsOf } from './checks.js';
import { type Ladder, listLadder, type Rung, systemLadder } from './ladder.js';

export { matchList } from './target.js';

export interface BestOptions<System extends string = string, Among = UnitLike> {
  /** By default the system whose list has the given unit, else the first. */
  readonly system?: System | undefined;
  /** Units to choose from, in place of a system's list. */
  readonly among?: UnitList<Among> | undefined;
}

export type Best<W extends Words> = <From extends UnitLike, Among extends UnitLike = never>(
  value: number,
  unit: Known<W, From>,
  options?: BestOptions<W['system'] | (string & {}), Matching<W, From, Among>>,
) => Quantity<DimensionOf<W, From>>;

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
    const rung = rungFor(ladders(unit, options === undefined ? options : optionsOf(options)), value);
    return { value: valueOn(rung, value), unit: rung.reading.unit };
  }) as Best<W>;
}

export function choose(index: Index, value: number, unit: unknown, options: Options): Choice {
  const rung = rungFor(laddersOf(index)(unit, options), value);
  return { value: valueOn(rung, value), reading: rung.reading };
}

/** The largest candidate of which the value is at least one, else the smallest. */
export function rungFor({ rungs, stated, shifted }: Ladder, value: number): Rung {
  if (typeof value !== 'number') notANumber(value);
  if (!Number.isFinite(value) || !(value || shifted)) return stated;
  let position = 0;
  for (; position < rungs.length - 1; position++) {
    const { plan } = rungs[position] as Rung;
    // The head of a scale is good to 26 bits, so only a value very near one needs the exact result.
    const rough = plan.linear ? Math.abs(value * plan.scaleHead) : 1;
    if (rough < 0.999999) continue;
    if (rough > 1.000001 || Math.abs(applyPlan(plan, value)) >= 1) break;
  }
  return rungs[position] as Rung;
}

/** A zero that stays zero keeps its sign. */
function valueOn({ plan }: Rung, value: number): number {
  const converted = applyPlan(plan, value);
  return converted === value ? value : converted;
}
