import { remember } from '../cache.js';
import { INTL_CACHE_LIMIT, locales } from '../locale.js';
import type { UnitClass } from '../unit.js';
import { formatter, type NumberStyle } from './number-style.js';

const intlUnits: Map<string, string | null> = /* @__PURE__ */ new Map();
const pluralRules: Map<string, Intl.PluralRules> = /* @__PURE__ */ new Map();

/** Degrees, primes and the percent sign follow their number without a space. */
export function withSymbol(value: number, symbol: string, locale: string, style: NumberStyle): string {
  return `${formatter(locale, style).format(value)}${/^(?:[°′″%‰]|°\/.*)$/.test(symbol) ? '' : ' '}${symbol}`;
}

/** Uses the declared names in English and wherever `Intl` has no translation. */
export function withName(value: number, unit: UnitClass, locale: string, style: NumberStyle): string {
  const translated = /^en(?:-US)?$/i.test(locale) ? null : intlUnit(unit.singular);
  if (translated)
    return formatter(locale, { ...style, style: 'unit', unit: translated, unitDisplay: 'long' }).format(value);
  return `${formatter(locale, style).format(value)} ${rulesFor(locale, style).select(value) === 'one' ? unit.singular : unit.plural}`;
}

/** `Intl` identifies a unit by its English name: `kilometer-per-hour`, `fluid-ounce`, `celsius`. */
function intlUnit(singular: string): string | null {
  return remember(intlUnits, singular, () => {
    const unit = singular
      .replace(/^degree (?!per )/, '')
      .toLowerCase()
      .replace(/ /g, '-');
    try {
      return new Intl.NumberFormat('en', { style: 'unit', unit }).resolvedOptions().unit ?? null;
    } catch {
      return null;
    }
  });
}

/** A language with no singular would make `1 furlongs` of the declared names, so it takes the English rule. */
function rulesFor(locale: string, style: NumberStyle): Intl.PluralRules {
  const make = (): Intl.PluralRules => {
    const rules = new Intl.PluralRules(locales(locale), style);
    return rules.resolvedOptions().pluralCategories.includes('one') ? rules : new Intl.PluralRules('en', style);
  };
  return remember(pluralRules, `${locale} ${JSON.stringify(style)}`, make, INTL_CACHE_LIMIT);
}
