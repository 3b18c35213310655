import { remember } from '../cache.js';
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

type ByTag = Map<string, Language>;

/** By the index, and then by a pack's units, or by the index again where there is no pack. */
const known = /* @__PURE__ */ new WeakMap<Index, WeakMap<object, ByTag>>();

/** Undefined for English with no pack, whose words are the declared ones. */
export function languageOf(index: Index, locale: unknown): Language | undefined {
  if (locale === undefined || locale === 'en' || locale === 'en-US') return undefined;
  const tag = tagOf(locale);
  const pack = typeof locale === 'object' && isPack(locale) ? locale.units : undefined;
  const byPack = kept(known, index, () => new WeakMap<object, ByTag>());
  const byTag = kept(byPack, pack ?? index, (): ByTag => new Map());
  const make = (): Language => ({ index, tag, intl: /^en(?:-US)?$/i.test(tag) ? undefined : tag, pack });
  const language = byTag.get(tag) ?? remember(byTag, tag, make, INTL_CACHE_LIMIT);
  return language.intl === undefined && !pack ? undefined : language;
}

/** Keeps what a function makes of each language. */
export function perLanguage<V>(make: (language: Language) => V): (language: Language) => V {
  const cache = new WeakMap<Language, V>();
  return (language) => cache.get(language) ?? kept(cache, language, () => make(language));
}

function kept<K extends object, V>(cache: WeakMap<K, V>, key: K, make: () => V): V {
  return cache.get(key) ?? (cache.set(key, make()).get(key) as V);
}
