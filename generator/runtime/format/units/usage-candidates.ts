import { ONE, toNumber } from '../../exact/ratio.js';
import { declaredUnitFor } from '../../lookup/matching/declared-unit.js';
import { convertReading, matchPair } from '../../lookup/matching/disambiguate.js';
import { knownReadings, readingsOf } from '../../lookup/matching/readings.js';
import { checkUsage, listsFor, preferencesOf, unitsIn } from '../../lookup/preferences/usages.js';
import { fitting, isDeclared } from '../../lookup/registry/compatible.js';
import {
  type Declared,
  type Index,
  type Preference,
  type Reading,
  standardOf,
} from '../../lookup/registry/registry.js';
import { invalidOption } from '../../option-checks.js';
import type { Locale } from '../../pack.js';
import { HOME_REGIONS, type LocalePreferences, localePreferences } from '../../region.js';
import { show } from '../../unit-error.js';
import type { AnyBestOptions, UsageOptions } from '../options/best-options.js';
import type { Candidate, CandidateList, DeclaredTarget } from './candidates.js';
import { makeSplitPlan } from './split-plan.js';
import { type Carry, makeTarget } from './target.js';

/** The entries of the region's list for a usage. Undefined if the dimension has no such list. */
export function usageCandidates(index: Index, unit: unknown, options: UsageOptions): CandidateList | undefined {
  const { usage = 'default', locale, system } = options;
  const descending = regionalCandidates(index, unit, usage, preferencesWithSystem(locale, system));
  return descending[0] && { descending, forNotFinite: descending[0] };
}

export function checkNoList({ among }: AnyBestOptions): void {
  if (among !== undefined)
    throw invalidOption('usage chooses the unit, so it does not go with among, only with system and locale');
}

function preferencesWithSystem(locale: Locale | undefined, system: string | undefined): LocalePreferences {
  const local = localePreferences(locale);
  if (system === undefined) return local;
  if (HOME_REGIONS.has(system)) return { ...local, system, scale: undefined };
  throw invalidOption(
    `With a usage, system must be one of ${[...HOME_REGIONS.keys()].map(show).join(', ')}, not ${show(system)}`,
  );
}

function regionalCandidates(index: Index, unit: unknown, usage: unknown, local: LocalePreferences): Candidate[] {
  const readings = knownReadings(index, unit);
  const dimensions = [...index.dimensions.values()].filter((each) => fitting(readings, [standardOf(each)]).length);
  checkUsage(index, usage, dimensions);
  if (!dimensions.some(({ usages }) => usages && Object.keys(usages).length)) return [];
  // The usage says which dimension a shared spelling is of: for cooking, `pt` is no printer's point.
  const context = usage === 'default' ? [] : dimensions.filter((each) => listsFor(each, usage)).map(standardOf);
  const stated = declaredUnitFor(index, unit, readings, context);
  const [given] = matchPair(index, unit, stated.unit);
  const candidates: Candidate[] = [];
  for (const preference of preferencesOf(stated.dimension, usage, local)) {
    if (preference.written !== false)
      candidates.push(candidateOf(index, unit, given, stated, preference, candidates[candidates.length - 1]));
  }
  return candidates;
}

function candidateOf(
  index: Index,
  unit: unknown,
  given: Reading,
  { dimension }: Declared,
  preference: Preference,
  larger: Candidate | undefined,
): Candidate {
  const { from = 1, as } = preference;
  const targets = unitsIn(dimension, preference).map((reading) => makeTarget(given, reading));
  const head = targets[0] as DeclaredTarget;
  const carry = larger && carryInto(larger, head.reading);
  if (targets.length > 1) return { first: head, from, layout: { ...makeSplitPlan(unit, targets), carry } };
  const owner =
    as &&
    readingsOf(index, as)
      .filter(isDeclared)
      .find((reading) => reading.dimension === dimension);
  const first = { ...head, carry, standIn: as ? { symbol: as, unit: (owner || head.reading).unit } : undefined };
  return { first, from, layout: first };
}

/** A threshold such as 0.9 km could need more digits than were asked for, so only a whole one is carried into. */
function carryInto({ first, from, layout }: Candidate, smaller: Declared): Carry | undefined {
  if (from % 1) return undefined;
  const at = from * toNumber(convertReading(ONE, first.reading, smaller));
  return { into: first, at, count: from, rest: 'targets' in layout ? layout.targets.slice(1) : [] };
}
