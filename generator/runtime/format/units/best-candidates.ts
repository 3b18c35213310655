import { compare, ONE, toNumber } from '../../exact/ratio.js';
import { factorOf } from '../../exact/rescale.js';
import { declaredUnitFor } from '../../lookup/matching/declared-unit.js';
import { convertReading, matchPair } from '../../lookup/matching/disambiguate.js';
import { knownReadings } from '../../lookup/matching/readings.js';
import { checkSystem } from '../../lookup/preferences/systems.js';
import { type Declared, type Dimension, declared, type Index, type Reading } from '../../lookup/registry/registry.js';
import { isLinear } from '../../unit.js';
import type { AnyBestOptions } from '../options/best-options.js';
import { type CandidateList, type DeclaredTarget, soleUnit } from './candidates.js';
import { makeTarget, matchList } from './target.js';

/** The candidates that `among` lists, or else those of a system. */
export function bestCandidates(index: Index, unit: unknown, { among, system }: AnyBestOptions): CandidateList {
  return among ? candidatesInList(index, unit, among) : candidatesInSystem(index, unit, system);
}

/** For a dimension that has no list to choose from. */
export function givenUnitAlone(index: Index, unit: unknown): CandidateList {
  const { forNotFinite } = candidatesInSystem(index, unit, undefined);
  return { descending: [forNotFinite], forNotFinite };
}

function candidatesInSystem(index: Index, unit: unknown, system: unknown): CandidateList {
  const stated = declaredUnitFor(index, unit, knownReadings(index, unit), []);
  return candidateList(matchPair(index, unit, stated.unit)[0], stated, systemList(index, stated, system));
}

function candidatesInList(index: Index, unit: unknown, among: readonly unknown[]): CandidateList {
  const [from, listed] = matchList(index, unit, among);
  const named = listed.filter((reading) => reading.unit);
  const candidates = listed.map((reading, position) => declaredUnitFor(index, among[position], [reading], named));
  const stated = declaredUnitFor(index, unit, [from], candidates);
  candidates.sort((a, b) => compare(factorOf(b.unit), factorOf(a.unit)));
  return candidateList(from, stated, candidates);
}

/** The units run from small to large. `stated` is the given unit, or for an expression the declared one that states it. */
function candidateList(from: Reading, stated: Declared, units: readonly Declared[]): CandidateList {
  const targets: DeclaredTarget[] = [];
  for (const reading of units.length ? [...units].reverse() : [stated]) {
    const into = targets[targets.length - 1];
    const carry =
      into && isLinear(into.reading.unit) && isLinear(reading.unit)
        ? { into, at: toNumber(convertReading(ONE, into.reading, reading)) }
        : undefined;
    targets.push(makeTarget(from, reading, undefined, carry));
  }
  // On a scale such as Celsius, zero is a value like any other. Elsewhere it has no size to suit, and keeps its unit.
  const isScale = hasPointsOrDifferences(stated.dimension) || units.some(({ unit }) => unit.offset);
  const unchanged = soleUnit(makeTarget(from, stated));
  return { descending: targets.map(soleUnit), forZero: isScale ? undefined : unchanged, forNotFinite: unchanged };
}

/** A system that only other dimensions have falls back to the default, so that one setting serves a whole program. */
function systemList(index: Index, { unit, dimension }: Declared, system: unknown): Declared[] {
  const lists = Object.entries(dimension.best ?? {});
  const named = lists.find(([name]) => name === system);
  if (system !== undefined && !named && lists.length) checkSystem(system, systemsWithLists(index));
  // `20 °C` and `5 Δ°C` have no size to suit. They change their unit only to enter a system that was asked for.
  const points = hasPointsOrDifferences(dimension) || lists.some(([, units]) => units.some(({ offset }) => offset));
  if (points && (!named || unit.systems?.includes(named[0]))) return [];
  const chosen = named ?? lists.find(([, units]) => units.some(({ id }) => id === unit.id)) ?? lists[0];
  return (chosen?.[1] ?? []).map((member) => declared(member, dimension));
}

function hasPointsOrDifferences({ traits = [] }: Dimension): boolean {
  return traits.includes('points') || traits.includes('differences');
}

function systemsWithLists({ dimensions }: Index): string[] {
  return [...dimensions.values()].flatMap(({ best = {} }) => Object.keys(best));
}
