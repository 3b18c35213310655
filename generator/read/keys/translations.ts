import type { Text } from '../tree.js';
import { described, entries, list, type Read, record, type Shape, type TextRule, text } from './shape.js';
import { CODE, MAX_NAME_LENGTH } from './text-rules.js';

export const TAG: TextRule = {
  noun: 'language tag',
  pattern: /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-([A-Z]{2}|[0-9]{3}))?$/,
  maxLength: 12,
  hint: 'write a language, with a script or a region if need be, like de, pt-BR or zh-Hant',
};

const WORD: TextRule = {
  noun: 'translation',
  pattern:
    /^(?![=~])(?![^{]*\{0\}\s*[0-9])(?![0-9][^{]*$)(?!\{0\}\s*$)[^\p{Cc}\p{Cs}\u2028\u2029;|{}]*(\{0\})?[^\p{Cc}\p{Cs}\u2028\u2029;|{}]*$/u,
  maxLength: MAX_NAME_LENGTH,
  hint: 'a translation is one line with no ; or |, and no =, ~ or digit after the number. One {0} may say where the number goes',
};

const ALIAS: TextRule = {
  noun: 'translated alias',
  pattern: /^(?![0-9=~])[^\p{Cc}\p{Cs}\u2028\u2029;|{}]+$/u,
  maxLength: MAX_NAME_LENGTH,
  hint: 'an alias is one line with no ; | { or }, and no =, ~ or digit at its start',
};

const form = (counts: string): Shape<Text> => described(`Its name with ${counts}.`, text(WORD));

const TRANSLATION = record({
  symbol: described('Its abbreviation, for the short and narrow styles.', text(WORD)),
  other: form('any count that has no form of its own'),
  one: form('a count of the plural category "one"'),
  few: form('a count of the plural category "few"'),
  many: form('a count of the plural category "many"'),
  two: form('a count of the plural category "two"'),
  zero: form('a count of the plural category "zero"'),
  aliases: described('Further words that are read, and never written.', list(text(ALIAS))),
  takes: described(
    'The CLDR units whose words mean this unit in this language, such as ton for the tonne.',
    list(text(CODE)),
  ),
});

export type TranslationDeclaration = Read<typeof TRANSLATION>;

export const TRANSLATIONS = described(
  'By language, its words in the packs that --locales writes.',
  entries(TAG, TRANSLATION),
);
