// A unit's entry in a pack is one text, since a pack must be small: `Stunden|Stunde;Std.;{0}h`.
// Semicolons part the long, short and narrow forms, the label and the aliases. Bars part the plural forms, and the aliases.

export const WIDTHS = ['long', 'short', 'narrow'] as const;
export const PLURALS = ['other', 'one', 'few', 'many', 'two', 'zero'] as const;

export type Width = (typeof WIDTHS)[number];

/**
 * For each width, a form for each of `PLURALS`; none if the language lacks the width. A form is a word to follow the
 * number after a space, a pattern with `{0}` for the number, or `=` and a word that holds the number itself.
 */
export interface PackEntry extends Record<Width, readonly string[]> {
  readonly label: string | undefined;
  /** Words that are read, and never written. */
  readonly aliases: readonly string[];
}

/** What stands around a number, with the spaces that part them from it. */
export interface UnitWords {
  readonly before: string;
  readonly after: string;
  /** A word that holds the number as well, as the Hebrew for "two hours" does. */
  readonly withNumber?: string | undefined;
}

/** A form that is left out is the first, and a narrow width that is left out is the short one. */
export function readEntry(text: string): PackEntry {
  const [long = '', short = '', narrow = '', label = '', aliases = ''] = text.split(';');
  const formsIn = (list: string): string[] => {
    const forms = list.split('|');
    return list ? PLURALS.map((_, position) => inflected(forms[0] as string, forms[position])) : [];
  };
  const names = formsIn(long);
  return {
    long: names,
    short: formsIn(short),
    narrow: formsIn(narrow || short),
    label:
      inflected(names[0] ?? '', label)
        .replace(/ ?\{0\} ?/, ' ')
        .trim() || undefined,
    aliases: aliases ? aliases.split('|') : [],
  };
}

/** After `~`, each word is given as the number of letters to take from the first form's word, and the letters to add. */
function inflected(first: string, form: string = ''): string {
  if (!form.startsWith('~')) return form || first;
  const changes = form.slice(1).split(' ');
  const change = (word: string, position: number): string => {
    const written = changes[position] || '0';
    return word.slice(0, word.length - Number(written.charAt(0))) + written.slice(1);
  };
  return first.split(' ').map(change).join(' ');
}

/** `general` is the form to use where one that holds its number cannot be. */
export function wordsIn(form: string, general: string): UnitWords {
  if (form.startsWith('=')) return { ...wordsIn(general.replace(/^=/, ''), ''), withNumber: form.slice(1) };
  const [before = '', after] = form.split('{0}');
  return after === undefined ? { before: '', after: ` ${form}` } : { before, after };
}

/** The words without their number. */
export function wordOf({ before, after }: UnitWords): string {
  return `${before.trim()} ${after.trim()}`.trim();
}
