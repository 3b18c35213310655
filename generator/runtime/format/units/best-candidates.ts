import { applyPlan, type Plan } from '../../exact/plan.js';
import { compare, ONE, toNumber } from '../../exact/ratio.js';
import { factorOf } from '../../exact/rescale.js';
import { declaredUnitFor } from '../../lookup/matching/declared-unit.js';
import { convertReading, matchPair } from '../../lookup/matching/disambiguate.js';
import { knownReadings } from '../../lookup/matching/readings.js';
import { checkSystem } from '../../lookup/preferences/systems.js';
import { type Declared, declared, type Index, type Reading } from '../../lookup/registry/registry.js';
import { isLinear } from '../../unit.js';
import { makeTarget, matchList, type Target } from './target.js';

export type BestUnit = Target & { readonly reading: Declared };

/** The candidates for the best unit, settled once for each given unit. */
export interface BestCandidates {
  /** From large to small, and never none. */
  readonly descending: readonly BestUnit[];
  /** The given unit, or for an expression the declared one that states it. */
  readonly stated: BestUnit;
  /** Whether the candidates are scales, on which zero is a value like any other. */
  readonly shifted: boolean;
}

export function candidatesInSystem(index: Index, unit: unknown, system: unknown): BestCandidates {
  const stated = declaredUnitFor(index, unit, knownReadings(index, unit), []);
  return bestCandidates(matchPair(index, unit, stated.unit)[0], stated, systemList(index, stated, system));
}

export function candidatesInList(index: Index, unit: unknown, among: readonly unknown[]): BestCandidates {
  const [from, listed] = matchList(index, unit, among);
  const named = listed.filter((reading) => reading.unit);
  const candidates = listed.map((reading, position) => declaredUnitFor(index, among[position], [reading], named));
  const stated = declaredUnitFor(index, unit, [from], candidates);
  candidates.sort((a, b) => compare(factorOf(b.unit), factorOf(a.unit)));
  return bestCandidates(from, stated, candidates);
}

/** Whether the size of a value comes to at least `least` in the unit that a plan leads to. */
export function reaches(plan: Plan, value: number, least: number): boolean {
  // The head of a scale is good to 26 bits, so only a value very near the mark needs the exact result.
  const rough = plan.linear ? Math.abs(value * plan.scaleHead) : least;
  return rough > least * 1.000001 || (!(rough < least * 0.999999) && Math.abs(applyPlan(plan, value)) >= least);
}

/** The candidates run from small to large. */
function bestCandidates(from: Reading, stated: Declared, candidates: readonly Declared[]): BestCandidates {
  const descending: BestUnit[] = [];
  for (const reading of candidates.length ? [...candidates].reverse() : [stated]) {
    const into = descending[descending.length - 1];
    const carry =
      into && isLinear(into.reading.unit) && isLinear(reading.unit)
        ? { into, at: toNumber(convertReading(ONE, into.reading, reading)) }
        : undefined;
    descending.push(makeTarget(from, reading, undefined, carry));
  }
  const shifted = !!stated.dimension.traits?.includes('points') || candidates.some(({ unit }) => unit.offset);
  return { descending, stated: makeTarget(from, stated), shifted };
}

/** A system that only other dimensions have falls back to the default, so that one setting serves a whole program. */
function systemList(index: Index, { unit, dimension }: Declared, system: unknown): Declared[] {
  const lists = Object.entries(dimension.best ?? {});
  const named = lists.find(([name]) => name === system);
  if (system !== undefined && !named && lists.length) checkSystem(system, systemsWithLists(index));
  // A point on a scale has no size to suit. It changes its unit only to enter a system that was asked for.
  const points = dimension.traits?.includes('points') || lists.some(([, units]) => units.some(({ offset }) => offset));
  if (points && (!named || unit.systems?.includes(named[0]))) return [];
  const chosen = named ?? lists.find(([, units]) => units.some(({ id }) => id === unit.id)) ?? lists[0];
  return (chosen?.[1] ?? []).map((member) => declared(member, dimension));
}

function systemsWithLists({ dimensions }: Index): string[] {
  return [...dimensions.values()].flatMap(({ best = {} }) => Object.keys(best));
}
