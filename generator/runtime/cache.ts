/** The most entries in any cache keyed by users' text. A full cache is emptied and fills again. */
export const CACHE_LIMIT: number = 8192;

/** The cached value for a key, made on first use. */
export function remember<K, V>(cache: Map<K, V>, key: K, make: () => V, limit: number = CACHE_LIMIT): V {
  const known = cache.get(key);
  if (known !== undefined) return known;
  const made = make();
  if (cache.size >= limit) cache.clear();
  cache.set(key, made);
  return made;
}

export type PairFunction<V> = (first: unknown, second: unknown) => V;

type PairEntry<V> = { readonly first: unknown; readonly second: unknown; readonly value: V };

/**
 * Remembers the results of a function of two units. In front of the maps stands a table of recent pairs,
 * indexed by the ends and lengths of their spellings, which takes half the time to look in.
 */
export function rememberPairs<V>(make: PairFunction<V>): PairFunction<V> {
  const rows: Map<unknown, Map<unknown, PairEntry<V>>> = new Map();
  const recent: (PairEntry<V> | undefined)[] = Array(4096);
  let size = 0;
  const add: PairFunction<PairEntry<V>> = (first, second) => {
    const entry: PairEntry<V> = { first, second, value: make(first, second) };
    if (++size % CACHE_LIMIT === 0) rows.clear();
    remember(rows, first, () => new Map<unknown, PairEntry<V>>()).set(second, entry);
    return entry;
  };
  const find = (first: unknown, second: unknown, slot: number): PairEntry<V> => {
    const entry = rows.get(first)?.get(second) ?? add(first, second);
    recent[slot] = entry;
    return entry;
  };
  return (first, second) => {
    const slot = (hash(first) * 73 + hash(second)) & 4095;
    const entry = recent[slot];
    return (entry && entry.first === first && entry.second === second ? entry : find(first, second, slot)).value;
  };
}

function hash(key: unknown): number {
  return typeof key === 'string' ? key.charCodeAt(0) * 31 + key.charCodeAt(key.length - 1) * 7 + key.length * 577 : 0;
}
