/** The most keys that a cache holds. A full cache is emptied and fills again. */
export const CACHE_LIMIT: number = 8192;

export interface CacheOptions<Args extends unknown[]> {
  /** All that the result depends on. By default the arguments, which will not do for an object that may be changed. */
  readonly keysOf?: (...args: Args) => readonly unknown[];
  readonly limit?: number;
}

/** A cache is a tree with a level for each key, so that a look-up joins no text. */
class CacheNode {
  isFilled: boolean = false;
  result: unknown = undefined;
  /** Most calls have the keys of the call before, and then need neither map. */
  lastKey: unknown = undefined;
  lastChild: CacheNode | undefined = undefined;
  byValue: Map<unknown, CacheNode> | undefined = undefined;
  /** Weak, so that a module or a pack that the program has let go of can be collected. */
  byObject: WeakMap<object, CacheNode> | undefined = undefined;
}

/** Stands before and after the items of a list, so that `[a], b` and `[a, b]` are different keys. */
const LIST_START = {};
const LIST_END = {};

/** Lists are followed this deep: a `via` is a list of quantities, within the list of a call's options. */
const MAX_LIST_DEPTH = 3;

/**
 * Remembers the results of a function. Lists are compared by their items, since callers write them afresh for each
 * call, and other objects by identity. A call that throws leaves nothing behind.
 */
export function memoize<Args extends unknown[], Result>(
  make: (...args: Args) => Result,
  { keysOf, limit = CACHE_LIMIT }: CacheOptions<Args> = {},
): (...args: Args) => Result {
  let root = new CacheNode();
  let size = 0;
  const grow = (): CacheNode => {
    size++;
    return new CacheNode();
  };
  return (...args) => {
    const keys = keysOf ? keysOf(...args) : args;
    const known = nodeAt(root, keys, 0);
    if (known?.isFilled) return known.result as Result;
    const result = make(...args);
    if (size >= limit) [root, size] = [new CacheNode(), 0];
    Object.assign(nodeAt(root, keys, 0, grow) as CacheNode, { isFilled: true, result });
    return result;
  };
}

/** Follows the keys down from a node. With `grow`, it adds the nodes that are missing. */
function nodeAt(
  start: CacheNode,
  keys: readonly unknown[],
  depth: number,
  grow?: () => CacheNode,
): CacheNode | undefined {
  let node: CacheNode | undefined = start;
  for (let position = 0; node && position < keys.length; position++) {
    const key = keys[position];
    if (node.lastChild && node.lastKey === key) node = node.lastChild;
    else if (Array.isArray(key) && depth < MAX_LIST_DEPTH) {
      node = childOf(node, LIST_START, grow);
      node &&= nodeAt(node, key, depth + 1, grow);
      node &&= childOf(node, LIST_END, grow);
    } else node = childOf(node, key, grow);
  }
  return node;
}

function childOf(node: CacheNode, key: unknown, grow?: () => CacheNode): CacheNode | undefined {
  if (node.lastChild && node.lastKey === key) return node.lastChild;
  const isObject = typeof key === 'function' || (typeof key === 'object' && key !== null);
  let child = isObject ? node.byObject?.get(key) : node.byValue?.get(key);
  if (!child && grow) {
    child = grow();
    if (isObject) node.byObject = (node.byObject ?? new WeakMap()).set(key, child);
    else node.byValue = (node.byValue ?? new Map()).set(key, child);
  }
  if (child) {
    node.lastKey = key;
    node.lastChild = child;
  }
  return child;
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
