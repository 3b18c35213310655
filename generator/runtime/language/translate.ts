// A unit's words in a language: from the pack, or else from `Intl` by the unit's CLDR code.

import { memoize } from '../cache.js';
import type { UnitClass } from '../unit.js';
import { type PackEntry, PLURALS, readEntry, type UnitWords, type Width, wordsIn } from './entry.js';
import { type Count, formatter, hasNames, hasPluralRules, pluralForm, styleOf, wholeCount } from './intl.js';
import type { Language } from './language.js';

/** A form, and the count that it stands for if it holds its number. */
export type Form = readonly [words: UnitWords, count: number];

type Worded = Record<Width, readonly UnitWords[]> & Pick<PackEntry, 'label' | 'aliases'>;

/** With 1.5, these reach every plural category of every language in CLDR. */
const SAMPLES = [1, 2, 0, 3, 5, 6, 11, 21, 100, 1e6];

const samplesOf = /* @__PURE__ */ memoize(({ intl }: Language): Count[] => {
  const all = [...SAMPLES.map(wholeCount), { size: 1.5, decimals: 1, scientific: false }];
  const plurals = all.map((count) => pluralForm(intl, count));
  return all.filter((_, position) => !hasPluralRules() || plurals.indexOf(plurals[position] as string) === position);
});

/** The pack's entry for a unit, taken apart. */
export function entryFor(language: Language, { dimension, id }: UnitClass): Worded | undefined {
  const text = language.pack?.[dimension]?.[id];
  return typeof text === 'string' ? worded(text) : undefined;
}

const worded = /* @__PURE__ */ memoize((text: string): Worded => {
  const { long, short, narrow, label, aliases } = readEntry(text);
  const all = (forms: readonly string[]): UnitWords[] => forms.map((form) => wordsIn(form, forms[0] as string));
  return { long: all(long), short: all(short), narrow: all(narrow), label, aliases };
});

/** Undefined if the language has no words for the unit. */
export function translate(language: Language, unit: UnitClass, width: Width, count: Count): UnitWords | undefined {
  const forms = entryFor(language, unit)?.[width];
  if (forms?.length) return forms[PLURALS.indexOf(pluralForm(language.intl, count) as never)] ?? forms[0];
  const code = intlCode(language, unit);
  if (!code) return undefined;
  const words = intlWords(language.tag, { unit: code, unitDisplay: width }, count);
  // A pack leaves out a name that starts with a digit, which would be read as part of the number.
  return words && !(language.pack && /^\s*\p{Nd}/u.test(words.after)) ? words : undefined;
}

/** Every form that `translate` can give. */
export function formsOf(language: Language, unit: UnitClass, width: Width): Form[] {
  const forms = entryFor(language, unit)?.[width] ?? [];
  if (forms.length) return forms.map((words, at) => [words, PLURALS[at] === 'two' ? 2 : 1]);
  if (!intlCode(language, unit)) return [];
  return samplesOf(language).flatMap((count): Form[] => {
    const words = translate(language, unit, width, count);
    return words
      ? [[count.size === 1 || count.size === 2 ? words : { ...words, withNumber: undefined }, count.size]]
      : [];
  });
}

function intlCode({ intl }: Language, { cldr }: UnitClass): string | undefined {
  return intl !== undefined && cldr && hasNames(cldr) ? cldr : undefined;
}

const intlWords = /* @__PURE__ */ memoize(fromIntl, {
  // Without plural rules, only `Intl.NumberFormat` itself knows which counts share a form.
  keysOf: (keys, locale, { unit, unitDisplay }, count) =>
    keys
      .and(locale)
      .and(unitDisplay)
      .and(unit)
      .and(hasPluralRules() && !count.scientific ? pluralForm(locale, count) : JSON.stringify(count)),
});

/** Finds the words by taking the number out of what `Intl` writes, since not every engine has `formatToParts`. */
function fromIntl(
  locale: string,
  { unit, unitDisplay }: { unit: string; unitDisplay: Width },
  count: Count,
): UnitWords | undefined {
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
