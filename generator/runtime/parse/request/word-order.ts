// Some languages put a unit before its number, around it, or in one word with it. The later stages need it after.

import { memoize } from '../../cache.js';
import type { Language } from '../../language/language.js';
import { lexiconOf, unitsCalled } from '../../language/lexicon.js';
import { type Notation, notationOf } from '../../locale.js';
import { dimensionsLike } from '../../lookup/registry/compatible.js';
import type { Dimension } from '../../lookup/registry/registry.js';
import { UnitError } from '../../unit-error.js';
import { readNumeral, startsNumeral } from '../text/numeral.js';
import { attempt, type Source, type Span, sourceOf } from '../text/source.js';
import { withEnglishAnd } from './conjunction.js';
import type { Request } from './request.js';

/** In plain text. A phrase with a count holds its number, and has nothing after. */
interface Phrase {
  readonly before: string;
  readonly after: string;
  readonly count?: number;
}

interface Found extends Span {
  readonly phrase: Phrase;
  readonly number: Span;
  readonly after: Span;
}

/** The most words in a unit's name. */
const MAX_NAME_WORDS = 12;

/** The plain text of an input, with each unit after its number. Every character keeps its place in the input. */
export function sourceFor({ index, language, notation, context }: Request, input: unknown): Source {
  if (!language) return sourceOf(input, notation);
  const source = withEnglishAnd(language, sourceOf(input, notation));
  const { text } = source;
  const dimensions = dimensionsLike(index, context);
  const phrases = dimensions
    .flatMap((dimension) => phrasesIn(language, dimension))
    .filter(({ before }) => text.includes(before));
  if (!phrases.length) return source;

  const unitEnd = (start: number): number | undefined =>
    wordEnds(text, start).find((end) => unitsCalled(language, text.slice(start, end), dimensions).flat().length);
  const result = { input: source.input, text: '', places: [] as Span[] };
  const copy = ({ start, end }: Span, written: string = text.slice(start, end)): void => {
    for (let at = 0; at < written.length; at++)
      result.places.push(source.places[Math.min(start + at, end - 1)] as Span);
    result.text += written;
  };
  for (let at = 0; at < text.length; ) {
    const found =
      /[^\p{L}\p{M}]|^$/u.test(text.charAt(at - 1)) || startsNumeral(text, at - 1, notation)
        ? longest(phrases.flatMap((phrase) => matchAt(source, at, phrase, notation) ?? []))
        : undefined;
    const numberEnd = found ? undefined : endOfNumber(source, at, notation);
    const end =
      found?.end ?? (numberEnd ? (unitEnd(numberEnd) ?? wordEnds(text, numberEnd).pop() ?? numberEnd) : at + 1);
    if (found) {
      const { phrase, number, after } = found;
      const before = { start: at, end: at + phrase.before.length };
      copy(phrase.count ? before : number, phrase.count ? `${phrase.count}` : undefined);
      for (const word of phrase.after ? [before, after] : [before]) {
        // An unseen mark keeps the digits that start a name out of the number.
        copy(word, word === before && /^\d/.test(phrase.before) ? ' \u2060' : ' ');
        copy(word);
      }
    } else copy({ start: at, end });
    at = end;
  }
  return result;
}

const phrasesIn = /* @__PURE__ */ memoize((language: Language, dimension: Dimension): Phrase[] => {
  const plain = (text: string): string => sourceOf(text, notationOf(language.tag)).text;
  return lexiconOf(language, dimension).forms.flatMap(([{ before, after, withNumber }, count]) => [
    ...(plain(before) ? [{ before: plain(before), after: plain(after) }] : []),
    ...(withNumber ? [{ before: plain(withNumber), after: '', count }] : []),
  ]);
});

function matchAt(source: Source, start: number, phrase: Phrase, notation: Notation): Found | undefined {
  const { text } = source;
  if (!text.startsWith(phrase.before, start)) return undefined;
  const past = (at: number): number => at + Number(text[at] === ' ');
  const wordEnd = start + phrase.before.length;
  const number = { start: past(wordEnd), end: phrase.count ? wordEnd : endOfNumber(source, past(wordEnd), notation) };
  if (number.end === undefined) return undefined;
  const afterStart = phrase.after ? past(number.end) : number.end;
  const end = afterStart + phrase.after.length;
  const isWhole = text.startsWith(phrase.after, afterStart) && !/[\p{L}\p{M}]/u.test(text.charAt(end));
  return isWhole ? { start, end, phrase, number: number as Span, after: { start: afterStart, end } } : undefined;
}

function longest(found: readonly Found[]): Found | undefined {
  return [...found].sort((a, b) => b.end - a.end)[0];
}

/** Of a number with its sign, or of two with a dash between them. */
function endOfNumber(source: Source, start: number, notation: Notation): number | undefined {
  const endAt = (at: number): number | undefined => {
    const first = at + Number(/[+-]/.test(source.text.charAt(at)));
    const numeral = startsNumeral(source.text, first, notation) && attempt(() => readNumeral(source, first, notation));
    return numeral && !(numeral instanceof UnitError) ? numeral.end : undefined;
  };
  const end = endAt(start);
  const dash = end === undefined ? undefined : /^ ?[-~] ?/.exec(source.text.slice(end, end + 3))?.[0];
  return end === undefined || !dash ? end : (endAt(end + dash.length) ?? end);
}

/** Where each of the next words ends, the last first. */
function wordEnds(text: string, start: number): number[] {
  const words = /[^ \d]+|\d+/g;
  words.lastIndex = start;
  const ends: number[] = [];
  while (ends.length < MAX_NAME_WORDS && words.exec(text)) ends.unshift(words.lastIndex);
  return ends;
}
