/** The most entries in any cache keyed by users' text. A full cache is emptied and fills again. */
export const CACHE_LIMIT: number = 8192;

/** The cached value for a key, made on first use. */
export function remember<K, V>(cache: Map<K, V>, key: K, make: () => V, limit: number = CACHE_LIMIT): V {
  const known: V | undefined = cache.get(key);
  if (known !== undefined) return known;
  const made: V = make();
  if (cache.size >= limit) cache.clear();
  cache.set(key, made);
  return made;
}

/** A cache with two keys. Hot paths read `rows` themselves and call `add` on a miss. */
export interface PairCache<V> {
  readonly rows: Map<unknown, Map<unknown, V>>;
  size: number;
}

export function pairCache<V>(): PairCache<V> {
  return { rows: new Map(), size: 0 };
}

export function addPair<V>(cache: PairCache<V>, first: unknown, second: unknown, value: V): V {
  if (cache.size++ >= CACHE_LIMIT) {
    cache.rows.clear();
    cache.size = 1;
  }
  remember(cache.rows, first, () => new Map<unknown, V>()).set(second, value);
  return value;
}
