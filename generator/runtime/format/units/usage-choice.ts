import { remember, rememberPairs } from '../../cache.js';
import { ONE, toNumber } from '../../exact/ratio.js';
import { INTL_CACHE_LIMIT } from '../../locale.js';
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
import { isPack, type Locale } from '../../pack.js';
import { HOME_REGIONS, type LocalePreferences, localePreferences } from '../../region.js';
import { show } from '../../unit-error.js';
import { perIndex } from '../caches.js';
import { reaches } from './best-candidates.js';
import { makeSplitPlan, type SplitPlan } from './split-plan.js';
import { type Carry, makeTarget, type Target } from './target.js';

export interface UsageOptions<System extends string = string, Usage = string> {
  /** What the quantity is for. With the region of `locale`, it decides the unit. */
  readonly usage?: Usage | undefined;
  /** English, and so the United States, unless given. Never the host's. */
  readonly locale?: Locale | undefined;
  /** With a usage, `metric`, `us` or `imperial` comes before the region. */
  readonly system?: System | undefined;
}

/** One entry of a region's list, settled for a given unit. */
export interface UsageChoice {
  readonly first: Target & { readonly reading: Declared };
  readonly from: number;
  readonly layout: Target | SplitPlan;
}

const stepsOf = /* @__PURE__ */ perIndex((index) => {
  const byUsage = rememberPairs(() => new Map<unknown, Map<unknown, UsageChoice[]>>());
  return (unit: unknown, { usage = 'default', locale, system }: UsageOptions): UsageChoice[] => {
    const byLocale = byUsage(unit, usage);
    // A pack may be copied for each call, so it goes by what it says of the region.
    const key = typeof locale === 'object' && isPack(locale) ? `${locale.tag} ${locale.region}` : locale;
    return (
      byLocale.get(key)?.get(system) ??
      remember(
        remember(byLocale, key, () => new Map(), INTL_CACHE_LIMIT),
        system,
        () => usageChoices(index, unit, usage, preferencesWithSystem(locale, system)),
      )
    );
  };
});

/** The first entry that the value reaches, else the last. Undefined if the dimension has no list for the usage. */
export function usageChoiceFor(
  index: Index,
  value: number,
  unit: unknown,
  options: UsageOptions,
): UsageChoice | undefined {
  const steps = stepsOf(index)(unit, options);
  let position = 0;
  for (; position < steps.length - 1 && Number.isFinite(value); position++) {
    const { first, from } = steps[position] as UsageChoice;
    if (reaches(first.plan, value, from)) break;
  }
  return steps[position];
}

function preferencesWithSystem(locale: Locale | undefined, system: string | undefined): LocalePreferences {
  const local = localePreferences(locale);
  if (system === undefined) return local;
  if (HOME_REGIONS.has(system)) return { ...local, system, scale: undefined };
  throw invalidOption(
    `With a usage, system must be one of ${[...HOME_REGIONS.keys()].map(show).join(', ')}, not ${show(system)}`,
  );
}

function usageChoices(index: Index, unit: unknown, usage: unknown, local: LocalePreferences): UsageChoice[] {
  const readings = knownReadings(index, unit);
  const dimensions = [...index.dimensions.values()].filter((each) => fitting(readings, [standardOf(each)]).length);
  checkUsage(index, usage, dimensions);
  if (!dimensions.some(({ usages }) => usages && Object.keys(usages).length)) return [];
  // The usage says which dimension a shared spelling is of: for cooking, `pt` is no printer's point.
  const context = usage === 'default' ? [] : dimensions.filter((each) => listsFor(each, usage)).map(standardOf);
  const stated = declaredUnitFor(index, unit, readings, context);
  const [given] = matchPair(index, unit, stated.unit);
  const steps: UsageChoice[] = [];
  for (const preference of preferencesOf(stated.dimension, usage, local)) {
    if (preference.written !== false)
      steps.push(usageChoice(index, unit, given, stated, preference, steps[steps.length - 1]));
  }
  return steps;
}

function usageChoice(
  index: Index,
  unit: unknown,
  given: Reading,
  { dimension }: Declared,
  preference: Preference,
  larger: UsageChoice | undefined,
): UsageChoice {
  const { from = 1, as } = preference;
  const targets = unitsIn(dimension, preference).map((reading) => makeTarget(given, reading));
  const head = targets[0] as UsageChoice['first'];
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
function carryInto({ first, from, layout }: UsageChoice, smaller: Declared): Carry | undefined {
  if (from % 1) return undefined;
  const at = from * toNumber(convertReading(ONE, first.reading, smaller));
  return { into: first, at, count: from, rest: 'targets' in layout ? layout.targets.slice(1) : [] };
}
