import type { Problems } from '../diagnostics/problems.js';
import type { Catalogue } from '../resolve/catalogue.js';
import { readEntry, WIDTHS, wordOf, wordsIn } from '../runtime/language/entry.js';
import type { LocalePack } from '../runtime/pack.js';

/** A declared translation that another unit of its dimension has too would be read as neither. */
export function warnOfSharedWords(
  catalogue: Catalogue,
  { tag, units }: LocalePack,
  lineage: readonly string[],
  problems: Problems,
): void {
  const word = (form: string): string => wordOf(wordsIn(form, form));
  for (const entries of Object.values(units)) {
    const owners = new Map<string, Set<string>>();
    for (const [id, text] of Object.entries(entries)) {
      const entry = readEntry(text);
      for (const each of WIDTHS.flatMap((width) => entry[width]).map(word))
        owners.set(each, (owners.get(each) ?? new Set<string>()).add(id));
    }
    for (const id of Object.keys(entries)) {
      const own = lineage.map((each) => catalogue.units.get(id)?.translations?.get(each)).find((found) => found);
      const words = [own?.symbol ?? [], own?.names ?? []].flat().map(word);
      const shared = words.find((each) => (owners.get(each)?.size ?? 0) > 1);
      if (!own || !shared) continue;
      const [first, second] = owners.get(shared) ?? [];
      const message = `in ${tag}, ${JSON.stringify(shared)} is also a word for ${first === id ? second : first}`;
      problems.warn(own.place, message, 'text that has it is refused as ambiguous; change one of the two');
    }
  }
}
