import type { DimensionOf, Words } from './spelling-types.js';

/** The usages of the dimensions `D`. */
export type UsageIn<W extends Words, D> =
  'default' | (D extends keyof W['usagesIn'] ? Extract<W['usagesIn'][D], string> : never);

/** `U` itself if it is a usage of `D`, or any text; otherwise those usages, which makes the call an error. */
export type UsageWithin<W extends Words, D, U> = string extends U ? U : U extends UsageIn<W, D> ? U : UsageIn<W, D>;

/** The same for the dimension of a unit. */
export type KnownUsage<W extends Words, Given, U> = UsageWithin<W, DimensionOf<W, Given>, U>;
