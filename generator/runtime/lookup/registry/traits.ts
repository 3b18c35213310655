/**
 * What is particular to a dimension's quantities.
 * - `points`: they are points on a scale, as temperatures are, and two of them make no sum.
 * - `sides`: `2 x 4 in` gives two sides, and is no count of a size.
 * - `infix`: a letter may stand for the unit and the decimal point at once, as in `4k7`.
 * - `compass`: N, S, E or W may stand for the sign.
 * - `link`: people know it as a link between other dimensions, so an error names it before those with its exponents.
 * - `countable`: they come in whole numbers, as bytes do, so a prefix in the wrong case is never a fraction.
 * - `pairs`: two values often stand around a slash, as in `12/16 GB` and `120/80 mmHg`.
 * - `differences`: they are gaps between points, so `5 °F` is read as one where a difference is asked for.
 */
export const TRAITS = ['points', 'sides', 'infix', 'compass', 'link', 'countable', 'pairs', 'differences'] as const;

export type Trait = (typeof TRAITS)[number];
