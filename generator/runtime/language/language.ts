import { memoize } from '../cache.js';
import { INTL_CACHE_LIMIT } from '../locale.js';
import type { Index } from '../lookup/registry/registry.js';
import { isPack, type LocalePack, tagOf } from '../pack.js';

/** A locale as one module knows it. There is one object for each, so that what is learnt about it can be kept. */
export interface Language {
  readonly index: Index;
  readonly tag: string;
  /** The tag to give to `Intl`. Undefined for plain English, which needs none. */
  readonly intl: string | undefined;
  readonly pack: LocalePack['units'] | undefined;
}

/** Undefined for English with no pack, whose words are the declared ones. */
export function languageOf(index: Index, locale: unknown): Language | undefined {
  if (locale === undefined) return undefined;
  return languageWith(index, isPack(locale) ? locale.units : undefined, tagOf(locale));
}

const languageWith = /* @__PURE__ */ memoize(
  (index: Index, pack: Language['pack'], tag: string): Language | undefined => {
    const intl = /^en(?:-US)?$/i.test(tag) ? undefined : tag;
    return intl === undefined && !pack ? undefined : { index, tag, intl, pack };
  },
  { limit: INTL_CACHE_LIMIT },
);
