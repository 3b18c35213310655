import { memoize } from '../cache.js';
import { INTL_CACHE_LIMIT } from '../locale.js';
import type { Index } from '../lookup/registry/registry.js';
import { copyOfLocale, isPack, type Locale, type LocalePack, tagOf, withLocale } from '../pack.js';

/** A locale as one module knows it. There is one object for each, so that what is learnt about it can be kept. */
export interface Language {
  readonly index: Index;
  readonly tag: string;
  /** The tag to give to `Intl`. Undefined for plain English, which needs none. */
  readonly intl: string | undefined;
  readonly pack: LocalePack['units'] | undefined;
  /** A copy, since the caller may change a pack that it has passed. */
  readonly locale: Locale;
}

/** Undefined for English with no pack, whose words are the declared ones. */
export function languageOf(index: Index, locale: unknown): Language | undefined {
  return locale === undefined ? undefined : languageWith(index, locale);
}

const languageWith = /* @__PURE__ */ memoize(
  (index: Index, given: unknown): Language | undefined => {
    const tag = tagOf(given);
    const pack = isPack(given) ? given.units : undefined;
    const intl = /^en(?:-US)?$/i.test(tag) ? undefined : tag;
    return intl === undefined && !pack ? undefined : { index, tag, intl, pack, locale: copyOfLocale(given) };
  },
  { keysOf: (keys, index, locale) => withLocale(keys.and(index), locale), limit: INTL_CACHE_LIMIT },
);
