import { memoize } from '../cache.js';
import { INTL_CACHE_LIMIT, locales, withIntl } from '../locale.js';
import { show, UnitError } from '../unit-error.js';

// All that writing asks of `Intl`. Numbers come to it rounded, so an engine needs none of the newer digit options.

/** Options for `Intl.NumberFormat`, some newer than the ES2020 types. */
export type NumberStyle = { readonly [option: string]: unknown };

/** A number as it is shown, which decides the plural form: `1 foot`, but `1.0 feet`. */
export interface Count {
  readonly size: number;
  /** With an exponent, those of the mantissa. */
  readonly decimals: number;
  readonly scientific: boolean;
}

type Select = (size: number) => string;

export const formatter: (locale: string, style: NumberStyle) => Intl.NumberFormat = /* @__PURE__ */ memoize(
  makeFormatter,
  { keysOf: (keys, locale, style) => keys.and(`${locale} ${JSON.stringify(style)}`), limit: INTL_CACHE_LIMIT },
);

function makeFormatter(locale: string, style: NumberStyle): Intl.NumberFormat {
  if (typeof Intl === 'undefined' || !Intl.NumberFormat) {
    const message = `The locale ${show(locale)} needs Intl.NumberFormat, which this engine lacks. "en" does not`;
    throw new UnitError('invalid-quantity', message);
  }
  return withIntl(locale, () => new Intl.NumberFormat(locales(locale), style as Intl.NumberFormatOptions));
}

/** The options that show just the digits of a count. Older engines allow 20 decimals. */
export function styleOf({ size, decimals, scientific }: Count): NumberStyle {
  if (scientific) return { minimumSignificantDigits: decimals + 1, notation: 'scientific' };
  if (decimals > 20 && size && size < 1) {
    return { minimumSignificantDigits: Math.min(21, decimals + 1 + Math.floor(Math.log10(size))) };
  }
  return { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
}

/** Whether this engine has names for a CLDR unit. */
export const hasNames: (unit: string) => boolean = /* @__PURE__ */ memoize((unit: string) => {
  try {
    return !!new Intl.NumberFormat('en', { style: 'unit', unit }).resolvedOptions().unit;
  } catch {
    return false;
  }
});

/**
 * CLDR's plural category. English needs no `Intl`, and its rule also serves an engine without `PluralRules`, and a
 * language with no singular, which would make `1 furlongs` of the declared names.
 */
export function pluralForm(locale: string | undefined, count: Count): string {
  const select = locale !== undefined && rulesFor(locale, count);
  if (select) return select(count.size);
  return count.size === 1 && !count.decimals ? 'one' : 'other';
}

export function hasPluralRules(): boolean {
  return typeof Intl !== 'undefined' && typeof Intl.PluralRules === 'function';
}

export function wholeCount(size: number): Count {
  return { size, decimals: 0, scientific: false };
}

/** Counts with the same key take the same `styleOf`. */
export function styleKey({ size, decimals, scientific }: Count): number {
  if (scientific) return -1 - decimals;
  return decimals > 20 && size && size < 1 ? 200 + Math.min(21, decimals + 1 + Math.floor(Math.log10(size))) : decimals;
}

const rulesFor = /* @__PURE__ */ memoize(makeRules, {
  keysOf: (keys, locale, count) => keys.and(locale).and(styleKey(count)),
  limit: INTL_CACHE_LIMIT,
});

function makeRules(locale: string, count: Count): Select | null {
  if (!hasPluralRules()) return null;
  const rules = withIntl(locale, () => new Intl.PluralRules(locales(locale), styleOf(count)));
  if (!rules.resolvedOptions().pluralCategories.includes('one')) return null;
  // Asking takes longer than all the rest of `format`, and most counts are short.
  const select: Select = (size) => rules.select(size);
  const selectShort = memoize(select);
  const limit = count.decimals > 1 ? 0 : count.decimals ? 10 : 1000;
  return (size) => (size < limit ? selectShort(size) : select(size));
}
