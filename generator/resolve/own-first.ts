import type { Catalogue, ResolvedDimension } from './catalogue.js';

/** The dimensions in the order that a reader wants: the user's own units before the built-in ones, at both levels. */
export function ownFirst({ dimensions }: Catalogue): ResolvedDimension[] {
  return firstWhere([...dimensions.values()], ({ own }) => own.size > 0).map((dimension) => ({
    ...dimension,
    units: firstWhere(dimension.units, ({ id }) => dimension.own.has(id)),
  }));
}

function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): T[] {
  return [...items.filter(test), ...items.filter((item) => !test(item))];
}
