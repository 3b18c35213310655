import { memoize } from '../../cache.js';
import type { UnitClass } from '../../unit.js';
import { type Declared, declared, type Index, LOOSE_RANK } from '../registry/registry.js';
import { fold, normalize } from '../registry/spelling.js';

/** How good a claim a spelling has to its unit, from best to worst. */
export type Standing = 'symbol' | 'alias' | 'name' | 'informal' | 'ambiguous';

export interface SpellingEntry {
  /** Normalized, with plain powers. */
  readonly spelling: string;
  readonly standing: Standing;
  readonly reading: Declared;
}

/** Every declared spelling, formal or not, that differs from normalized text in case at most. */
export function entriesLike(index: Index, text: string): readonly SpellingEntry[] {
  return looseTableOf(index).get(fold(plainPowers(text))) ?? [];
}

/** Makes `m²` and `m^2` into `m2`, so that one spelling serves for all three. */
export function plainPowers(text: string): string {
  return text.replace(/\^(?=\d)|[²³⁴]/g, (mark) => mark.replace('^', '').normalize('NFKC'));
}

export function isFormal({ standing }: SpellingEntry): boolean {
  return standing !== 'informal' && standing !== 'ambiguous';
}

const looseTableOf = /* @__PURE__ */ memoize((index: Index): Map<string, SpellingEntry[]> => {
  const table = new Map<string, SpellingEntry[]>();
  for (const dimension of index.dimensions.values()) {
    for (const unit of dimension.units) {
      const reading = declared(unit, dimension, LOOSE_RANK);
      for (const [standing, texts = []] of spellingsOf(unit)) {
        for (const text of texts) {
          const spelling = plainPowers(normalize(text));
          const key = fold(spelling);
          const entries = table.get(key) ?? [];
          entries.push({ spelling, standing, reading });
          table.set(key, entries);
        }
      }
    }
  }
  return table;
});

function spellingsOf(unit: UnitClass): [Standing, readonly string[] | undefined][] {
  return [
    ['symbol', [unit.symbol]],
    ['alias', unit.otherSymbols],
    ['name', [unit.singular, unit.plural, ...(unit.otherNames ?? [])]],
    ['informal', unit.informal],
    ['ambiguous', unit.ambiguous],
  ];
}
