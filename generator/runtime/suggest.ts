/** The candidate that a mistyped word most likely meant, if any is close. Earlier candidates win a tie. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > 64) return undefined;
  const typed = word.toLowerCase();
  let limit = Math.min(3, Math.floor((typed.length + 1) / 4));
  let closest: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - typed.length) > limit) continue;
    const edits = distance(typed, candidate.toLowerCase());
    if (edits <= limit) [closest, limit] = [candidate, edits - 1];
  }
  return closest;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function distance(left: string, right: string): number {
  let older: number[] = [];
  let above = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let i = 0; i < left.length; i++) {
    const row: number[] = [i + 1];
    for (let j = 0; j < right.length; j++) {
      const swap = left[i] === right[j - 1] && left[i - 1] === right[j] ? (older[j - 1] as number) + 1 : Infinity;
      const replace = (above[j] as number) + (left[i] === right[j] ? 0 : 1);
      row.push(Math.min((above[j + 1] as number) + 1, (row[j] as number) + 1, replace, swap));
    }
    [older, above] = [above, row];
  }
  return above[right.length] as number;
}
