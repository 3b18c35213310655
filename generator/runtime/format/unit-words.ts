import { ambiguous } from '../lookup/disambiguate.js';
import type { Reading } from '../lookup/registry.js';
import type { UnitClass } from '../unit.js';
import { type Count, formatter, hasNames, pluralForm, styleOf } from './intl.js';
import { wholeCount } from './numeral.js';
import type { Settings } from './options.js';
import type { Target } from './target.js';

/** What stands around a number, with the spaces that part them from it. */
export interface UnitWords {
  readonly before: string;
  readonly after: string;
  /** A word that holds the number as well, as the Hebrew for "two hours" does. */
  readonly withNumber?: string | undefined;
}

/** The words for so many of a unit, in a locale and style. */
export function wordsFor(
  { reading, written, namesakes, standIn }: Target,
  count: Count,
  settings: Settings,
): UnitWords {
  if (standIn) return wordsOf(standIn.unit, standIn.symbol, count, settings);
  const words = wordsOf(reading.unit, reading.unit ? undefined : written, count, settings);
  // A spelling of several units is ambiguous only if they are written differently.
  const differs = (other: Reading): boolean => {
    const { before, after } = wordsOf(other.unit, other.unit ? undefined : written, count, settings);
    return before !== words.before || after !== words.after;
  };
  if (namesakes?.some(differs)) throw ambiguous(written, [reading, ...namesakes]);
  return words;
}

/** Uses what is declared in English, and wherever `Intl` has no translation. An expression stays as it was written. */
function wordsOf(unit: UnitClass | undefined, written: unknown, count: Count, { locale, style }: Settings): UnitWords {
  if (!unit) return spaced(`${written}`.trim().replace(/^\//, '1/'));
  if (locale !== undefined && unit.cldr && style !== 'symbol' && style !== 'clock' && hasNames(unit.cldr)) {
    const translated = fromIntl(locale, unit.cldr, style === 'name' ? 'long' : style, count);
    if (translated) return translated;
  }
  if (style === 'name') return spaced(pluralForm(locale, count) === 'one' ? unit.singular : unit.plural);
  const symbol = written ? `${written}` : style === 'narrow' ? narrowSymbol(unit) : unit.symbol;
  // Degrees, primes and the percent sign always follow their number without a space.
  const joins = style === 'narrow' ? /^(?![\d.,]|e[\d+-])/i : /^(?:[°′″%‰]|°\/.*)$/;
  return joins.test(symbol) ? { before: '', after: symbol } : spaced(symbol);
}

/** Brackets keep a unit that starts with a number, such as `100 g`, from running into the number before it. */
function spaced(text: string): UnitWords {
  return { before: '', after: /^(?!1\/\D)[\d.]/.test(text) ? ` (${text})` : ` ${text}` };
}

/** A prime, or the unit's letter in a duration, if it is spelt so; else its symbol. */
function narrowSymbol({ symbol, otherSymbols = [], informal = [], iso8601 }: UnitClass): string {
  const letter = iso8601?.slice(-1).toLowerCase();
  return [...otherSymbols, ...informal].find((text) => text === '′' || text === '″' || text === letter) ?? symbol;
}

/** Finds the words by taking the number out of what `Intl` writes, since not every engine has `formatToParts`. */
function fromIntl(locale: string, unit: string, unitDisplay: string, count: Count): UnitWords | undefined {
  const sample = (shown: Count): [phrase: string, words: UnitWords | undefined] => {
    const digits = styleOf(shown);
    const number = formatter(locale, digits).format(shown.size);
    const phrase = formatter(locale, { ...digits, style: 'unit', unit, unitDisplay }).format(shown.size);
    const start = phrase.indexOf(number);
    const words = { before: phrase.slice(0, start), after: phrase.slice(start + number.length) };
    // Other digits beside it mean that the engine wrote another number, of which this is only a piece.
    return [phrase, start < 0 || /\d[.,]?$/.test(words.before) || /^[.,]?\d/.test(words.after) ? undefined : words];
  };
  const [phrase, words] = sample(count);
  if (words) return words;
  const [, general] = sample(wholeCount(100));
  return general && { ...general, withNumber: /\d/.test(phrase) ? undefined : phrase };
}
