import { remember } from '../cache.js';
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

const formatters: Map<string, Intl.NumberFormat> = /* @__PURE__ */ new Map();
const pluralRules: Map<string, Map<number, Intl.PluralRules | null>> = /* @__PURE__ */ new Map();
const namedUnits: Map<string, boolean> = /* @__PURE__ */ new Map();

export function formatter(locale: string, style: NumberStyle): Intl.NumberFormat {
  const make = (): Intl.NumberFormat => {
    if (typeof Intl === 'undefined' || !Intl.NumberFormat) {
      const message = `The locale ${show(locale)} needs Intl.NumberFormat, which this engine lacks. "en" does not`;
      throw new UnitError('invalid-quantity', message);
    }
    return withIntl(locale, () => new Intl.NumberFormat(locales(locale), style as Intl.NumberFormatOptions));
  };
  return remember(formatters, `${locale} ${JSON.stringify(style)}`, make, INTL_CACHE_LIMIT);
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
export function hasNames(unit: string): boolean {
  return remember(namedUnits, unit, () => {
    try {
      return !!new Intl.NumberFormat('en', { style: 'unit', unit }).resolvedOptions().unit;
    } catch {
      return false;
    }
  });
}

/**
 * CLDR's plural category. English needs no `Intl`, and its rule also serves an engine without `PluralRules`, and a
 * language with no singular, which would make `1 furlongs` of the declared names.
 */
export function pluralForm(locale: string | undefined, count: Count): string {
  const rules = locale !== undefined && rulesFor(locale, count);
  if (rules) return rules.select(count.size);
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

function rulesFor(locale: string, count: Count): Intl.PluralRules | null {
  const make = (): Intl.PluralRules | null => {
    const rules = !hasPluralRules()
      ? null
      : withIntl(locale, () => new Intl.PluralRules(locales(locale), styleOf(count)));
    return rules?.resolvedOptions().pluralCategories.includes('one') ? rules : null;
  };
  return remember(
    remember(pluralRules, locale, () => new Map(), INTL_CACHE_LIMIT),
    styleKey(count),
    make,
  );
}
