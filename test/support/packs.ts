import { makePack } from '../../generator/locales/make-pack.js';
import { builtInCatalogue } from '../../generator/pipeline/load.js';
import type { LocalePack } from '../../generator/runtime/pack.js';

const packs = new Map<string, LocalePack>();

/** What the build writes to `unitsmith/locales/<tag>`. */
export function pack(tag: string): LocalePack {
  const made = packs.get(tag) ?? makePack(builtInCatalogue(), tag);
  if (!made) throw new Error(`No pack for ${tag}`);
  packs.set(tag, made);
  return made;
}
