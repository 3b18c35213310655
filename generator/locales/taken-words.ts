// CLDR's `ton` is the short ton, but its Italian name, tonnellata, means the tonne. A translation's `takes` says so.
import type { ResolvedUnit } from '../resolve/catalogue.js';
import { type PackEntry, readEntry, WIDTHS, wordOf, wordsIn } from '../runtime/language/entry.js';
import { cldrNames } from './cldr-names.js';
import { writeEntry } from './write-entry.js';

/** A CLDR unit's entry, divided between the unit that has its code and those that take its words. */
export interface DividedEntry {
  readonly left: PackEntry;
  readonly taken: PackEntry;
}

/**
 * A word that is just the English one, such as `hp`, keeps its English meaning. But it goes too if a taker has it as an
 * informal spelling, as the imperial pint has `pt`.
 */
export function divideEntry(entry: PackEntry, code: string, takers: readonly ResolvedUnit[]): DividedEntry {
  const english = wordsOf(readEntry(cldrNames('en')[code] ?? '')).map((word) => word.toLowerCase());
  const informal = takers.flatMap(({ spellings }) => spellings.informal.map(({ text }) => text));
  const goes = (word: string): boolean => !english.includes(word.toLowerCase()) || informal.includes(word);
  const part = (isTaken: boolean): PackEntry => {
    const [long = [], short = [], narrow = []] = WIDTHS.map((width) =>
      entry[width].map(bare).some(goes) === isTaken ? entry[width] : [],
    );
    return { long, short, narrow, label: long.length ? entry.label : undefined, aliases: [] };
  };
  return { left: part(false), taken: part(true) };
}

/** A unit that has no words of its own is written with those that it alone takes. Otherwise they are only read. */
export function withTaken(own: PackEntry, taken: PackEntry, isShared: boolean): PackEntry {
  if (!isShared && !wordsOf(own).length) return taken;
  return { ...own, aliases: [...own.aliases, ...wordsOf(taken)] };
}

/** By dimension, the translated aliases of its units, without a last dot. */
export function aliasesByDimension(units: Iterable<ResolvedUnit>, lineage: readonly string[]): Map<string, string[]> {
  const aliases = new Map<string, string[]>();
  for (const unit of units) {
    const own = aliasesOf(unit, lineage);
    if (own.length) aliases.set(unit.dimension, [...(aliases.get(unit.dimension) ?? []), ...own]);
  }
  return aliases;
}

export function aliasesOf({ translations }: ResolvedUnit, lineage: readonly string[]): string[] {
  return lineage.flatMap((tag) => translations?.get(tag)?.aliases ?? []).map(withoutDot);
}

/** An alias takes an abbreviation from CLDR: in Spanish `gr` is the gram, so the grain is written with its name. */
export function withoutClaimed(text: string, own: readonly string[], claimed: readonly string[] = []): string {
  if (!text || !claimed.length) return text;
  const entry = readEntry(text);
  const isClaimed = (form: string): boolean =>
    claimed.includes(withoutDot(bare(form))) && !own.includes(withoutDot(bare(form)));
  const names = entry.long.some(isClaimed) ? [] : entry.long;
  const short = entry.short.some(isClaimed) ? names : entry.short;
  const narrow = entry.narrow.some(isClaimed) ? short : entry.narrow;
  return writeEntry({ ...entry, short, narrow });
}

function withoutDot(word: string): string {
  return word.replace(/\.$/, '');
}

function wordsOf(entry: PackEntry): string[] {
  const words = WIDTHS.flatMap((width) => entry[width]).map(bare);
  return [...new Set([...words, ...(entry.label ? [entry.label] : [])])];
}

function bare(form: string): string {
  return wordOf(wordsIn(form, form));
}
