import { memoize } from '../../cache.js';
import { compare, ONE } from '../../exact/ratio.js';
import { type UnitWords, type Width, wordOf } from '../../language/entry.js';
import { type Count, pluralForm } from '../../language/intl.js';
import type { Language } from '../../language/language.js';
import { servesFor, unitsCalled, withoutWeakerAliases } from '../../language/lexicon.js';
import { translate } from '../../language/translate.js';
import { meaningOf } from '../../lookup/loose/meaning.js';
import { ambiguous, bestRanked, convertReading } from '../../lookup/matching/disambiguate.js';
import { regionalScale } from '../../lookup/preferences/usages.js';
import { fitting } from '../../lookup/registry/compatible.js';
import { declared, type Reading } from '../../lookup/registry/registry.js';
import { localePreferences } from '../../region.js';
import type { UnitClass } from '../../unit.js';
import type { Settings } from '../options/settings.js';
import type { Style } from '../options/style-names.js';
import type { Target } from '../units/target.js';

/** The widths to try for each style. The later ones serve where a word would be read back as another unit. */
const WIDTHS_FOR: { readonly [style in Style]?: readonly Width[] } = {
  name: ['long'],
  short: ['short', 'long'],
  narrow: ['narrow', 'short', 'long'],
};

/** The words for so many of a unit, in a locale and style. An expression stays as it was written. */
export function wordsFor(
  { reading, written, namesakes, standIn }: Target,
  count: Count,
  settings: Settings,
): UnitWords {
  if (standIn && reading.unit) return standInWords(reading.unit, standIn, count, settings);
  const words = reading.unit ? wordsOf(reading.unit, count, settings) : asWritten(written);
  // A spelling of several units is ambiguous only if they are written differently.
  const differs = ({ unit }: Reading): boolean => {
    const { before, after } = unit ? wordsOf(unit, count, settings) : asWritten(written);
    return before !== words.before || after !== words.after;
  };
  if (namesakes?.some(differs)) throw ambiguous(written, [reading, ...namesakes]);
  return words;
}

function standInWords(
  own: UnitClass,
  { unit, symbol }: NonNullable<Target['standIn']>,
  count: Count,
  settings: Settings,
): UnitWords {
  const { language } = settings;
  const serves = !language?.pack || own.id === unit.id || wordServesFor(language, unit, own);
  return serves ? wordsOf(unit, count, settings, symbol) : wordsOf(own, count, settings);
}

/** What is declared serves in English, and wherever there is no translation. */
function wordsOf(unit: UnitClass, count: Count, { language, locale, style }: Settings, symbol?: string): UnitWords {
  if (!language) return asDeclared(unit, count, style, locale, symbol);
  const isSafe = (words: UnitWords): boolean => !isMistaken(language, unit, wordOf(words));
  for (const width of WIDTHS_FOR[style] ?? []) {
    const words = translate(language, unit, width, count);
    if (words && namesNoScale(language, unit, words)) continue;
    // A pack's words come first when they are read. With a tag English does, but a name is for people, and stays.
    if (words && (language.pack || style === 'name' || isSafe(words))) return words;
    if (!words) break;
  }
  const english = asDeclared(unit, count, style, locale, symbol);
  if (!language.pack || isSafe(english)) return english;
  // In Turkish, "5 s" is five hours.
  const others = [
    translate(language, unit, 'short', count),
    translate(language, unit, 'long', count),
    byName(unit, locale, count),
    spaced(unit.symbol),
  ];
  // No pack has a word in brackets, so that is read as English.
  return others.find((words) => words && isSafe(words)) ?? spaced(`(${unit.symbol})`);
}

/** CLDR's narrow word for Fahrenheit is a bare `°` in some languages whose readers would take that for Celsius. */
function namesNoScale(language: Language, unit: UnitClass, words: UnitWords): boolean {
  const dimension = wordOf(words) === '°' ? language.index.dimensions.get(unit.dimension) : undefined;
  if (!dimension?.traits?.includes('points')) return false;
  return regionalScale(dimension, 'default', localePreferences(language.locale))?.unit.id !== unit.id;
}

const wordServesFor = /* @__PURE__ */ memoize(servesFor);

/** Whether a parser with this locale could take the word for another unit of the dimension. */
const isMistaken = /* @__PURE__ */ memoize((language: Language, unit: UnitClass, word: string): boolean => {
  const dimension = language.index.dimensions.get(unit.dimension);
  if (!dimension) return false;
  const own = declared(unit, dimension);
  const meant: readonly Reading[] = language.pack
    ? withoutWeakerAliases(unitsCalled(language, word, [dimension]).find(({ length }) => length) ?? [])
    : bestRanked(fitting(meaningOf(language.index, word, [own]).readings, [own]));
  return meant.some((reading) => compare(convertReading(ONE, reading, own), ONE) !== 0);
});

function asWritten(expression: unknown): UnitWords {
  return spaced(`${expression}`.trim().replace(/^\//, '1/'));
}

function asDeclared(unit: UnitClass, count: Count, style: Style, locale?: string, symbol?: string): UnitWords {
  return style === 'name' ? byName(unit, locale, count) : bySymbol(style, symbol ?? symbolInStyle(unit, style));
}

function byName(unit: UnitClass, locale: string | undefined, count: Count): UnitWords {
  return spaced(pluralForm(locale, count) === 'one' ? unit.singular : unit.plural);
}

const bySymbol = /* @__PURE__ */ memoize(
  (style: Style, symbol: string): UnitWords =>
    // Degrees, primes and the percent sign always follow their number without a space.
    joinedIf(style === 'narrow' ? /^(?![\d.,]|e[\d+-])/i : /^(?:[°′″%‰]|°\/.*)$/, symbol),
);

function joinedIf(joins: RegExp, symbol: string): UnitWords {
  return joins.test(symbol) ? { before: '', after: symbol } : spaced(symbol);
}

/** Brackets keep a unit that starts with a number, such as `100 g`, from running into the number before it. */
function spaced(text: string): UnitWords {
  return { before: '', after: /^(?!1\/\D)[\d.]/.test(text) ? ` (${text})` : ` ${text}` };
}

/** In the narrow style a prime, or the unit's letter in a duration, if it is spelt so. */
function symbolInStyle({ symbol, otherSymbols = [], informal = [], iso8601 }: UnitClass, style: Style): string {
  if (style !== 'narrow') return symbol;
  const letter = iso8601?.slice(-1).toLowerCase();
  return [...otherSymbols, ...informal].find((text) => text === '′' || text === '″' || text === letter) ?? symbol;
}
