import { applyPlan, type Plan } from '../../exact/plan.js';
import { compare, ONE, toNumber } from '../../exact/ratio.js';
import { factorOf } from '../../exact/rescale.js';
import { declaredUnitFor } from '../../lookup/matching/declared-unit.js';
import { convertReading, matchPair } from '../../lookup/matching/disambiguate.js';
import { knownReadings } from '../../lookup/matching/readings.js';
import { type Declared, declared, type Index, type Reading } from '../../lookup/registry/registry.js';
import { suggest } from '../../suggest.js';
import { isLinear } from '../../unit.js';
import { show, UnitError } from '../../unit-error.js';
import { makeTarget, matchList, type Target } from './target.js';

export type Rung = Target & { readonly reading: Declared };

/** The candidates for the best unit, settled once for each given unit. */
export interface Ladder {
  /** From large to small, and never none. */
  readonly rungs: readonly Rung[];
  /** The given unit, or for an expression the declared one that states it. */
  readonly stated: Rung;
  /** Whether the candidates are scales, on which zero is a value like any other. */
  readonly shifted: boolean;
}

export function systemLadder(index: Index, unit: unknown, system: unknown): Ladder {
  const stated = declaredUnitFor(index, unit, knownReadings(index, unit), []);
  return makeLadder(matchPair(index, unit, stated.unit)[0], stated, systemList(index, stated, system));
}

export function listLadder(index: Index, unit: unknown, among: readonly unknown[]): Ladder {
  const [from, listed] = matchList(index, unit, among);
  const named = listed.filter((reading) => reading.unit);
  const candidates = listed.map((reading, position) => declaredUnitFor(index, among[position], [reading], named));
  const stated = declaredUnitFor(index, unit, [from], candidates);
  candidates.sort((a, b) => compare(factorOf(b.unit), factorOf(a.unit)));
  return makeLadder(from, stated, candidates);
}

/** Whether the size of a value comes to at least `least` in the unit that a plan leads to. */
export function reaches(plan: Plan, value: number, least: number): boolean {
  // The head of a scale is good to 26 bits, so only a value very near the mark needs the exact result.
  const rough = plan.linear ? Math.abs(value * plan.scaleHead) : least;
  return rough > least * 1.000001 || (!(rough < least * 0.999999) && Math.abs(applyPlan(plan, value)) >= least);
}

/** The candidates run from small to large. */
function makeLadder(from: Reading, stated: Declared, candidates: readonly Declared[]): Ladder {
  const rungs: Rung[] = [];
  for (const reading of candidates.length ? [...candidates].reverse() : [stated]) {
    const into = rungs[rungs.length - 1];
    const carry =
      into && isLinear(into.reading.unit) && isLinear(reading.unit)
        ? { into, at: toNumber(convertReading(ONE, into.reading, reading)) }
        : undefined;
    rungs.push(makeTarget(from, reading, undefined, carry));
  }
  const shifted = !!stated.dimension.traits?.includes('points') || candidates.some(({ unit }) => unit.offset);
  return { rungs, stated: makeTarget(from, stated), shifted };
}

/** A system that only other dimensions have falls back to the default, so that one setting serves a whole program. */
function systemList(index: Index, { unit, dimension }: Declared, system: unknown): Declared[] {
  const lists = Object.entries(dimension.best ?? {});
  const named = lists.find(([name]) => name === system);
  if (system !== undefined && !named && lists.length) checkSystem(index, system);
  // A point on a scale has no size to suit. It changes its unit only to enter a system that was asked for.
  const points = dimension.traits?.includes('points') || lists.some(([, units]) => units.some(({ offset }) => offset));
  if (points && (!named || unit.systems?.includes(named[0]))) return [];
  const chosen = named ?? lists.find(([, units]) => units.some(({ id }) => id === unit.id)) ?? lists[0];
  return (chosen?.[1] ?? []).map((member) => declared(member, dimension));
}

function checkSystem(index: Index, system: unknown): void {
  const known = new Set([...index.dimensions.values()].flatMap(({ best }) => Object.keys(best ?? {})));
  if (typeof system === 'string' && known.has(system)) return;
  const close = typeof system === 'string' ? suggest(system, known) : undefined;
  throw new UnitError(
    'unknown-unit',
    `Unknown system ${show(system)}. ${close ? `Did you mean ${show(close)}?` : `The systems are ${[...known].join(', ')}`}`,
  );
}
