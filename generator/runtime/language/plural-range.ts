import { memoize } from '../cache.js';
import { INTL_CACHE_LIMIT, locales } from '../locale.js';
import { type Count, hasPluralRules, pluralForm, wholeCount } from './intl.js';

/** One of these is in each plural category of every language in CLDR. */
const CATEGORY_SAMPLES = [2, 5, 1, 3, 0, 11, 100, 1e6];

/** A count whose plural form is that of a range: `0–1 hours`, though `1 hour`. It goes by CLDR's plural ranges. */
export function countOfRange(locale: string | undefined, low: Count, high: Count): Count {
  const wanted = locale === undefined ? 'other' : rangeCategory(locale, low, high);
  if (!wanted) return high;
  const counts = [high, low, ...CATEGORY_SAMPLES.map(wholeCount), { size: 1.5, decimals: 1, scientific: false }];
  return counts.find((count) => pluralForm(locale, count) === wanted) ?? high;
}

/** Undefined in an engine that cannot tell. */
function rangeCategory(locale: string, low: Count, high: Count): string | undefined {
  if (!hasPluralRules() || !Number.isFinite(low.size + high.size)) return undefined;
  // The rules show as many decimals as each end has, and at least those that both have.
  return rangeRules(locale, Math.min(20, low.decimals, high.decimals)).selectRange?.(low.size, high.size);
}

const rangeRules = /* @__PURE__ */ memoize(
  // `selectRange` is newer than the ES2020 types.
  (locale: string, decimals: number): { selectRange?: (low: number, high: number) => string; select: unknown } =>
    new Intl.PluralRules(locales(locale), { minimumFractionDigits: decimals, maximumFractionDigits: 20 }),
  { limit: INTL_CACHE_LIMIT },
);
