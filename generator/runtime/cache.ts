/** The most keys that a cache holds. A full cache is emptied and fills again. */
export const CACHE_LIMIT: number = 8192;

/** A cache is a tree with a level for each key, so that a look-up allocates nothing and joins no text. */
export class Keys {
  isFilled: boolean = false;
  result: unknown = undefined;
  // Most options are left out, and most of the others are as in the call before. Neither then needs a map.
  private ifUndefined: Keys | undefined = undefined;
  private lastKey: unknown = this;
  private lastChild: Keys = this;
  private byValue: Map<unknown, Keys> | undefined = undefined;
  /** Weak, so that a module or a pack that the program has let go of can be collected. */
  private byObject: WeakMap<object, Keys> | undefined = undefined;
  private readonly tree: CacheTree;

  constructor(tree: CacheTree) {
    this.tree = tree;
  }

  /** These keys and one more. A list goes by its items, since callers write it afresh for each call. */
  and(key: unknown): Keys {
    return (key === undefined && this.ifUndefined) || this.andGiven(key);
  }

  private andGiven(key: unknown): Keys {
    return Array.isArray(key) ? this.andItems(key) : this.andOne(key);
  }

  /** The length stands first, so that `[a], b` and `[a, b]` are different keys. */
  private andItems(list: readonly unknown[]): Keys {
    let keys = this.andOne(Array).andOne(list.length);
    for (let position = 0; position < list.length && keys !== this.tree.missing; position++) {
      keys = keys.andOne(list[position]);
    }
    return keys;
  }

  private andOne(key: unknown): Keys {
    return this.lastKey === key ? this.lastChild : this.andNew(key);
  }

  private andNew(key: unknown): Keys {
    const { tree } = this;
    const isObject = typeof key === 'object' ? key !== null : typeof key === 'function';
    let child = isObject ? this.byObject?.get(key as object) : this.byValue?.get(key);
    if (!child) {
      if (tree.missing) return tree.missing;
      child = new Keys(tree);
      tree.size++;
      if (isObject) this.byObject = (this.byObject ?? new WeakMap()).set(key as object, child);
      else this.byValue = (this.byValue ?? new Map()).set(key, child);
    }
    if (key === undefined) this.ifUndefined = child;
    else {
      this.lastKey = key;
      this.lastChild = child;
    }
    return child;
  }
}

interface CacheTree {
  size: number;
  /** Where keys lead that the tree lacks. It is unset while a result is stored, and then they are added. */
  missing: Keys | undefined;
}

/** Up to three, since a list of arguments would be allocated on each call. */
type CacheArguments = [unknown?, unknown?, unknown?];

export interface CacheOptions<Args extends CacheArguments> {
  /** Adds all that the result depends on. By default that is the arguments, which will not do for an options object. */
  readonly keysOf?: (keys: Keys, ...args: Args) => Keys;
  readonly limit?: number;
}

/** Remembers the results of a function. A call that throws leaves nothing behind. */
export function memoize<Args extends CacheArguments, Result>(
  make: (...args: Args) => Result,
  options: CacheOptions<Args> = {},
): (...args: Args) => Result {
  const { keysOf = argumentKeys, limit = CACHE_LIMIT } = options as CacheOptions<CacheArguments>;
  const tree: CacheTree = { size: 0, missing: undefined };
  const missing = new Keys(tree);
  tree.missing = missing;
  let root = new Keys(tree);
  const store = (...args: CacheArguments): unknown => {
    const result = make(...(args as Args));
    if (tree.size >= limit) [root, tree.size] = [new Keys(tree), 0];
    tree.missing = undefined;
    try {
      return Object.assign(keysOf(root, ...args), { isFilled: true, result }).result;
    } finally {
      tree.missing = missing;
    }
  };
  return ((a, b, c): unknown => {
    const keys = keysOf(root, a, b, c);
    return keys.isFilled ? keys.result : store(a, b, c);
  }) as (...args: CacheArguments) => Result;
}

function argumentKeys(keys: Keys, a?: unknown, b?: unknown, c?: unknown): Keys {
  return c !== undefined ? keys.and(a).and(b).and(c) : b !== undefined ? keys.and(a).and(b) : keys.and(a);
}

export type PairFunction<Result> = (first: unknown, second: unknown) => Result;

interface RecentPair<Result> {
  readonly first: unknown;
  readonly second: unknown;
  readonly result: Result;
}

/**
 * `memoize` behind a table of recent pairs, which is indexed by the ends and lengths of their spellings. Where the
 * units change from call to call, as they do for `convert`, that takes half the time.
 */
export function memoizePairs<Result>(make: PairFunction<Result>): PairFunction<Result> {
  const pairOf = memoize((first: unknown, second: unknown) => ({ first, second, result: make(first, second) }));
  const recent: (RecentPair<Result> | undefined)[] = Array(4096);
  const find = (first: unknown, second: unknown, slot: number): RecentPair<Result> => {
    const pair = pairOf(first, second);
    recent[slot] = pair;
    return pair;
  };
  return (first, second) => {
    const slot = (quickHash(first) * 73 + quickHash(second)) & 4095;
    const pair = recent[slot];
    return (pair && pair.first === first && pair.second === second ? pair : find(first, second, slot)).result;
  };
}

function quickHash(key: unknown): number {
  if (typeof key !== 'string') return typeof key === 'number' ? key : 0;
  return key.charCodeAt(0) * 31 + key.charCodeAt(key.length - 1) * 7 + key.length * 577;
}
