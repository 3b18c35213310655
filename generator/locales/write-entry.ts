import type { PackEntry } from '../runtime/language/entry.js';

/** The text that `readEntry` reads back as this entry. */
export function writeEntry({ long, short, narrow, label, aliases }: PackEntry): string {
  const [shortText, narrowText] = [formsText(short), formsText(narrow)];
  const labelText = label === undefined ? '' : shortened(long[0] ?? '', label);
  return [formsText(long), shortText, narrowText === shortText ? '' : narrowText, labelText, aliases.join('|')]
    .join(';')
    .replace(/;+$/, '');
}

function formsText([first = '', ...others]: readonly string[]): string {
  return [first, ...others.map((form) => shortened(first, form))].join('|').replace(/\|+$/, '');
}

/** Endings repeat from unit to unit, and so compress better than whole words. */
function shortened(first: string, form: string): string {
  if (form === first) return '';
  const [stems, words] = [first.split(' '), form.split(' ')];
  if (stems.length !== words.length) return form;
  const changes = words.map((word, position) => changeOf(stems[position] ?? '', word));
  const text = `~${changes.join(' ').trimEnd()}`;
  return changes.includes(undefined) || text.length > form.length || /\p{Cs}/u.test(text) ? form : text;
}

function changeOf(stem: string, word: string): string | undefined {
  let shared = 0;
  while (shared < stem.length && stem[shared] === word[shared]) shared++;
  if (stem.length - shared > 9) return undefined;
  return stem === word ? '' : `${stem.length - shared}${word.slice(shared)}`;
}
