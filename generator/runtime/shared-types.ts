/** An exact number. The denominator is never negative; zero there means an infinity, or NaN for 0/0. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

/** A fraction times a whole power of π, which stays symbolic so that it cancels between two angles. */
export type Ratio = readonly [numerator: bigint, denominator: bigint, piPower?: number];

export type NonEmpty<T> = readonly [T, ...T[]];
