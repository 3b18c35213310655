/** A unit or a dimension. */
export interface Entry {
  readonly id: string;
  readonly name: string;
  readonly symbol: string;
  /** The title of a unit's dimension. */
  readonly place: string;
  /** Further spellings, and codes. */
  readonly words: readonly string[];
  readonly notes: string;
}

/** Makes a search that gives the closest matches first, and among equals the shortest name. */
export function searchIn(entries: readonly Entry[]): (query: string) => Entry[] {
  const index = entries.map((entry) => {
    const words = [entry.name, entry.symbol, ...entry.words].map(fold);
    return { entry, words, all: `${words.join(' ')} ${fold(`${entry.place} ${entry.notes}`)}` };
  });
  return (query) => {
    const [typed, folded] = [query.trim(), fold(query)];
    const terms = folded.split(' ');
    if (!folded) return [];
    return index
      .filter(({ all }) => terms.every((term) => all.includes(term)))
      .map(({ entry, words }) => {
        const tests = [
          entry.symbol === typed || entry.name === typed,
          entry.words.includes(typed),
          words.includes(folded),
          words.some((word) => word.startsWith(folded)),
          words.some((word) => word.includes(folded)),
          true,
        ];
        return { entry, rank: tests.indexOf(true) };
      })
      .sort((a, b) => a.rank - b.rank || a.entry.name.length - b.entry.name.length)
      .map(({ entry }) => entry);
  };
}

/** Text as it can be typed on any keyboard: `µm²` is `um2`, and `Ångström` is `angstrom`. */
function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f^]/g, '')
    .replaceAll('μ', 'u')
    .replace(/(met|lit)re/g, '$1er')
    .replace(/\s+/g, ' ')
    .trim();
}
