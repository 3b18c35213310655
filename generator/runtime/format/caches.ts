import { CACHE_LIMIT, remember } from '../cache.js';
import type { Index } from '../lookup/registry/registry.js';

export type ListFunction<V> = (unit: unknown, list: readonly unknown[]) => V;

interface Branch<V> {
  readonly next: Map<unknown, Branch<V>>;
  value?: V;
}

/** Keeps a cache for each index, since the same spelling can mean another unit in another module. */
export function perIndex<V>(make: (index: Index) => V): (index: Index) => V {
  const caches = new WeakMap<Index, V>();
  return (index) => {
    const cache = caches.get(index) ?? caches.set(index, make(index)).get(index);
    return cache as V;
  };
}

/** Remembers the results of a function of a unit and a list. Lists go by their items, as callers write them afresh. */
export function rememberLists<V>(make: ListFunction<V>): ListFunction<V> {
  const root: Branch<V> = { next: new Map() };
  let size = 0;
  const add: ListFunction<V> = (unit, list) => {
    const value = make(unit, list);
    size += list.length;
    if (size > CACHE_LIMIT) {
      root.next.clear();
      size = list.length;
    }
    let branch = root;
    for (const key of [unit, ...list]) branch = remember(branch.next, key, () => ({ next: new Map() }));
    branch.value = value;
    return value;
  };
  return (unit, list) => {
    let branch = Array.isArray(list) ? root.next.get(unit) : undefined;
    for (let position = 0; branch && position < list.length; position++) branch = branch.next.get(list[position]);
    return branch?.value ?? add(unit, list);
  };
}
