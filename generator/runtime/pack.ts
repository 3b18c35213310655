import type { Keys } from './cache.js';
import { show, UnitError } from './unit-error.js';

/** A language's words for units: the default export of a file in `locales/`. */
export interface LocalePack {
  /** Decides digits, plural forms and the region. For another region, copy the pack: `{ ...de, tag: 'de-CH' }`. */
  readonly tag: string;
  /** The likely region of the language, which serves where the tag has none. */
  readonly region?: string;
  /** By dimension and id, in the form that `language/entry.ts` reads. */
  readonly units: { readonly [dimension: string]: { readonly [id: string]: string } };
}

/** A BCP 47 tag, or a pack. */
export type Locale = string | LocalePack;

export function isPack(locale: unknown): locale is LocalePack {
  const { tag, units } = Object(locale) as Partial<LocalePack>;
  return typeof tag === 'string' && Object(units) === units;
}

/** Adds a locale to the keys of a cache. A pack or an `Intl.Locale` may be made afresh for each call, so each goes by its parts. */
export function withLocale(keys: Keys, locale: unknown): Keys {
  if (typeof locale !== 'object') return keys.and(locale);
  if (isPack(locale)) return keys.and(locale.units).and(locale.tag).and(locale.region);
  return keys.and(isIntlLocale(locale) ? `${locale}` : locale);
}

export function copyOfLocale(locale: unknown): Locale {
  if (!isPack(locale)) return tagOf(locale);
  const { tag, region, units } = locale;
  return { tag, units, ...(region && { region }) };
}

function isIntlLocale(locale: unknown): boolean {
  return typeof Object(locale).baseName === 'string';
}

export function tagOf(locale: unknown = 'en'): string {
  if (typeof locale === 'string') return locale;
  if (isPack(locale)) return locale.tag;
  if (isIntlLocale(locale)) return `${locale}`;
  const message = `Cannot use the locale ${show(locale)}. Give a tag such as "de", or the default export of a pack`;
  throw new UnitError('invalid-quantity', message);
}
