// Wrong case is a repair of last resort, because case is all that tells mW from MW, and bits from bytes.

import { spelled } from '../expressions/compose.js';
import { readingsOf } from '../matching/readings.js';
import { fitting } from '../registry/compatible.js';
import { SI_PREFIXES } from '../registry/prefixes.js';
import type { Declared, Index, Reading } from '../registry/registry.js';
import { entriesLike, isFormal, plainPowers, type SpellingEntry } from './spellings.js';

/** The spelling to read in place of the text; or, if it is in doubt, the ones that it might have been. */
export interface Repair {
  readonly spelling?: string;
  readonly doubts: string[];
}

/** `doubtful` is a spelling that may well have been meant, but must not be assumed. */
type Verdict = 'safe' | 'doubtful' | 'wrong';

export const WORDS: RegExp = /[\p{L}°₀-₉]+/gu;

/** The most spellings that are tried for an expression. */
const MAX_VARIANTS = 64;

export function repairCase(index: Index, text: string, context: readonly Reading[]): Repair {
  const isKnown = readingsOf(index, text).length > 0;
  const inCapitals = !hasSmall(text);
  // What is a unit as typed is repaired only if it may have been shouted (`500 MS`), or is a word (`Ounces`).
  const entries = entriesLike(index, text).filter(
    (entry) =>
      fitting([entry.reading], context).length > 0 &&
      (!isKnown ||
        (inCapitals && entry.standing !== 'alias') ||
        (/^[a-z]{4,}$/.test(entry.spelling) && !isFormal(entry))),
  );
  const formal = entries.filter(isFormal);
  const declared = (formal.length ? formal : entries).filter(
    ({ spelling }) => verdict(index, text, spelling) !== 'wrong',
  );
  const units = declared.filter(({ standing }) => standing !== 'ambiguous').map(({ reading }) => reading.unit);
  const [first] = declared;
  const isSole = new Set(units).size < 2 || declared.every(({ spelling }) => spelling === first?.spelling);
  if (first && isSole && declared.some(({ spelling }) => verdict(index, text, spelling) === 'safe')) {
    return { spelling: first.spelling, doubts: [] };
  }
  const isExpression = /[/*·^ \d²³]/.test(text) && (!isKnown || inCapitals);
  const variants = isExpression ? wordByWord(index, text, context) : [];
  const [only, second] = variants;
  if (only && !second && !first && verdict(index, text, only) === 'safe') return { spelling: only, doubts: [] };
  return { doubts: variants.length ? variants : [...new Set(units.map(({ symbol }) => symbol))] };
}

/** Whether a change of case would turn a unit into another of its dimension, as from bits to bytes. */
export function swapsUnit(index: Index, text: string, spelling: string): boolean {
  return verdict(index, text, spelling) === 'wrong';
}

/** The splits of a word into a prefix and a unit, of which it is that multiple. */
export function prefixesIn(index: Index, word: string): [prefix: string, base: Declared][] {
  return spelled(index, word).flatMap(({ unit, dimension }) => {
    const binary = /^[KMGTPEZY]i/.exec(word)?.[0];
    const [, symbol = '', power = 0] = SI_PREFIXES.find(([, letter]) => letter === word[0]) ?? [];
    const prefix = binary ?? symbol;
    const base = prefix && spelled(index, word.slice(prefix.length)).find((other) => other.dimension === dimension);
    const isMultiple = base && (binary || Math.abs(Math.log10(base.unit.factor / unit.factor) - power) < 1e-9);
    return base && isMultiple ? [[prefix, base] as [string, Declared]] : [];
  });
}

/** The expressions that fit, with each word in any case that spells a unit; one for each choice of units. */
function wordByWord(index: Index, text: string, context: readonly Reading[]): string[] {
  let variants = [''];
  for (const [position, piece] of text.split(/([\p{L}°]+)/u).entries()) {
    const isRight = position % 2 === 0 || (hasSmall(text) && spelled(index, piece).length > 0);
    const choices = isRight ? [] : spellingsLike(index, piece, entriesLike(index, piece));
    variants = variants.flatMap((start) => (choices.length ? choices : [piece]).map((choice) => start + choice));
    if (variants.length > MAX_VARIANTS) return [];
  }
  return variants.filter((variant) => variant !== text && fitting(readingsOf(index, variant), context).length > 0);
}

function spellingsLike(index: Index, word: string, entries: readonly SpellingEntry[]): string[] {
  const usable = entries.filter((entry) => isFormal(entry) && !swapsUnit(index, word, entry.spelling));
  const byUnit = new Map(usable.map(({ reading, spelling }) => [reading.unit, spelling]));
  return [...new Set(byUnit.values())];
}

function verdict(index: Index, text: string, spelling: string): Verdict {
  const typed = plainPowers(text).match(WORDS) ?? [];
  const verdicts = (spelling.match(WORDS) ?? []).flatMap((word, position) =>
    prefixesIn(index, word).map(([prefix, base]): Verdict => {
      const written = typed[position] ?? word;
      const rest = written.slice(prefix.length);
      if (spelled(index, rest).some(({ unit, dimension }) => dimension === base.dimension && unit !== base.unit)) {
        // Text all in small letters may have lost its capitals.
        return /\p{Lu}/u.test(text) ? 'wrong' : 'doubtful';
      }
      const swapsPrefix = written[0] !== word[0] && SI_PREFIXES.some(([, symbol]) => symbol === written[0]);
      // There is no millibyte, so the m of `mB` can only be mega.
      const isCountable = base.dimension.traits?.includes('countable');
      return swapsPrefix && hasSmall(text) && !isCountable ? 'doubtful' : 'safe';
    }),
  );
  return verdicts.includes('wrong') ? 'wrong' : verdicts.includes('doubtful') ? 'doubtful' : 'safe';
}

/** The micro sign has no capital that anyone types, and normalizing has made it a `u`. */
function hasSmall(text: string): boolean {
  return /\p{Ll}/u.test(text.replace(/(^|[^\p{L}])u(?=\p{Lu})/gu, '$1'));
}
