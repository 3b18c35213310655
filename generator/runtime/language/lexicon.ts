// Which units a language's words can mean.

import { memoize } from '../cache.js';
import { notationOf, UNSEEN } from '../locale.js';
import { type Declared, type Dimension, declared } from '../lookup/registry/registry.js';
import { normalize } from '../lookup/registry/spelling.js';
import type { UnitClass } from '../unit.js';
import { WIDTHS, type Width, wordOf } from './entry.js';
import type { Language } from './language.js';
import { entryFor, type Form, formsOf } from './translate.js';

/** The words of one dimension. A narrow word has a worse rank, since it is the most likely to mean something else. */
interface Lexicon {
  readonly exact: Map<string, Declared[]>;
  /** Without a last dot, and names in lower case. */
  readonly loose: Map<string, Declared[]>;
  /** Names in lower case, without their accents. */
  readonly unaccented: Map<string, Declared[]>;
  readonly forms: readonly Form[];
}

/** An alias gives way to a word that another unit of its dimension is written with, unless an option prefers it. */
const TRANSLATED_ALIAS_RANK = 0.5;

export const lexiconOf: (language: Language, dimension: Dimension) => Lexicon = /* @__PURE__ */ memoize(makeLexicon);

/** Of the units of one dimension that share a word, those that are written with it, or else all. */
export function withoutWeakerAliases(units: readonly Declared[]): readonly Declared[] {
  const written = units.filter(({ rank }) => rank !== TRANSLATED_ALIAS_RANK);
  return written.length ? written : units;
}

/** The units of these dimensions that have a word as it is typed, and those that have it in another case or with a dot. */
export function unitsCalled(
  language: Language,
  text: string,
  dimensions: Iterable<Dimension>,
): [exact: Declared[], loose: Declared[]] {
  const key = lexiconKey(language, text);
  const bare = key.replace(/\.$/, '');
  const folded = bare.toLowerCase();
  const found: [Declared[], Declared[]] = [[], []];
  for (const dimension of dimensions) {
    const { exact, loose } = lexiconOf(language, dimension);
    found[0].push(...(exact.get(key) ?? []));
    found[1].push(...(loose.get(bare) ?? loose.get(`name ${folded}`) ?? []));
  }
  return found;
}

/** The units of these dimensions that have a name which the text is but for its accents. */
export function unitsWithoutAccents(language: Language, text: string, dimensions: readonly Dimension[]): Declared[] {
  const key = withoutAccents(lexiconKey(language, text).replace(/\.$/, ''));
  return dimensions.flatMap((dimension) => lexiconOf(language, dimension).unaccented.get(key) ?? []);
}

/** The stroke of ł and đ is no separate mark to Unicode, and nor is the lost dot of ı. */
export function withoutAccents(word: string): string {
  const bare = word
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
  return bare.replace(/[łđı]/g, (letter) => 'ldi'.charAt('łđı'.indexOf(letter)));
}

/**
 * Whether a unit's word serves for another unit too, as "cup" does for the metric cup: the other has no name in the
 * language, or one that holds this word. "US cup" does not. Undefined if there is no pack to tell.
 */
export function servesFor(language: Language, unit: UnitClass, other: UnitClass): boolean | undefined {
  if (!language.pack) return undefined;
  const namesOf = (each: UnitClass): string[] =>
    formsOf(language, each, 'long').map(([words]) => lexiconKey(language, wordOf(words)).toLowerCase());
  const [own, theirs] = [namesOf(unit), namesOf(other)];
  return !theirs.length || theirs.some((name) => own.some((word) => name.includes(word)));
}

function makeLexicon(language: Language, dimension: Dimension): Lexicon {
  const forms: Form[] = [];
  const lexicon: Lexicon = { exact: new Map(), loose: new Map(), unaccented: new Map(), forms };
  for (const unit of dimension.units) {
    const add = (word: string | undefined, kind: Width | 'alias'): void => {
      const key = word && lexiconKey(language, word);
      if (!key) return;
      const reading = declared(unit, dimension, kind === 'narrow' ? 1 : kind === 'alias' ? TRANSLATED_ALIAS_RANK : 0);
      const bare = key.replace(/\.$/, '');
      addWord(lexicon.exact, key, reading);
      addWord(lexicon.loose, bare, reading);
      if (kind === 'short' || kind === 'narrow' || !isName(bare)) return;
      addWord(lexicon.loose, `name ${bare.toLowerCase()}`, reading);
      addWord(lexicon.unaccented, withoutAccents(bare), reading);
    };
    for (const width of WIDTHS) {
      const distinct = new Map(formsOf(language, unit, width).map((form) => [JSON.stringify(form[0]), form]));
      for (const form of distinct.values()) {
        forms.push(form);
        for (const word of [wordOf(form[0]), form[0].withNumber]) add(word, width);
      }
    }
    for (const alias of entryFor(language, unit)?.aliases ?? []) add(alias, 'alias');
    const label = lexiconKey(language, entryFor(language, unit)?.label ?? '');
    if (isName(label)) addWord(lexicon.loose, `name ${label.toLowerCase()}`, declared(unit, dimension, 1));
  }
  return lexicon;
}

/** Where a language has no name, its long form is a symbol, in which case tells the prefix. */
function isName(word: string): boolean {
  return word.length > 2 && !/\p{L}\p{Lu}/u.test(word);
}

function addWord(table: Map<string, Declared[]>, key: string, reading: Declared): void {
  const readings = table.get(key) ?? [];
  if (!readings.some(({ unit }) => unit === reading.unit)) table.set(key, [...readings, reading]);
}

/** The same for a word as a language has it, and as it comes out of the reader's first stage. */
function lexiconKey({ tag }: Language, text: string): string {
  const { digits } = notationOf(tag);
  const plain = normalize(text)
    .normalize('NFKC')
    .replace(UNSEEN, '')
    .replace(/[\u2010-\u2014]/g, '-')
    .replace(/^-/, '');
  return normalize(plain.replace(/\p{Nd}/gu, (digit) => (digits.includes(digit) ? `${digits.indexOf(digit)}` : digit)));
}
