/** An exact number. The denominator is never negative; zero there means an infinity, or NaN for 0/0. */
export type Fraction = readonly [numerator: bigint, denominator: bigint];

/** A fraction times a whole power of π, which stays symbolic so that it cancels between two angles. */
export type Ratio = readonly [numerator: bigint, denominator: bigint, piPower?: number];

/** A number in the standard unit of dimension `D`. The brand is optional, so any plain number will do. */
export type Standard<D extends string> = number & { readonly __dimension?: D };

/** `null` and `undefined` if `V` allows them, and `Result` for the rest of `V`. */
export type PassThrough<V, Result> = V extends null | undefined ? V : Result;

export type Conversion = (value: number) => number;

/**
 * How readings relate to a standard. Each number is the double nearest its true value; where that
 * double does not stand for the true value, the `exact` member beside it holds it.
 */
export interface Scale {
  /** How many of this unit make one standard. */
  readonly factor: number;
  readonly exactFactor?: Ratio;
  /** The reading at the standard's zero. */
  readonly offset?: number;
  readonly exactOffset?: Ratio;
  /** Set if the reading is `factor / standard`. */
  readonly reciprocal?: boolean;
  /** Set if the reading is `multiplier × log(standard × factor)`, to this base. */
  readonly base?: number;
  readonly exactBase?: Ratio;
  readonly multiplier?: number;
  readonly exactMultiplier?: Ratio;
  /** Set with `base`. A level carries the code for levels, so that bundles without one are spared it. */
  readonly convertLevel?: (reading: Fraction, from: Scale, to: Scale) => Fraction;
  readonly quickLevel?: (from: Scale, to: Scale, exact: Conversion) => Conversion;
}

/** Any unit class of dimension `D`. */
export interface UnitClass<D extends string = string> extends Scale {
  readonly id: string;
  readonly symbol: string;
  readonly singular: string;
  readonly plural: string;
  /** Further symbols, matched in the case they are written in. */
  readonly otherSymbols?: readonly string[];
  /** Further names, matched in any case. */
  readonly otherNames?: readonly string[];
  /** Spellings accepted only where the dimension is given. */
  readonly informal?: readonly string[];
  /** Spellings that mean this unit only where an option or a neighbouring part points to it. */
  readonly ambiguous?: readonly string[];
  /** The id of the unit of a bare number after this one. */
  readonly subunit?: string;
  /** The systems that it belongs to, beside those whose `best` list has it. */
  readonly systems?: readonly string[];
  /** Its letter in an ISO 8601 duration, after a `T` if it stands in the time part. */
  readonly iso8601?: string;
  /** What a locale tag calls this scale, as in `de-u-mu-fahrenhe`. */
  readonly bcp47?: string;
  /** Its id in CLDR, by which `Intl` may know its name in other languages. */
  readonly cldr?: string;
  readonly dimension: D;
  readonly standard: UnitClass<D>;
  /** Takes a reading in this unit to the standard. */
  value<V extends Maybe<number>>(this: Receiver<D>, reading: V): PassThrough<V, Standard<D>>;
  /** Takes a value in the standard to this unit. */
  convert<V extends Maybe<number>>(this: Receiver<D>, standard: V & Maybe<Standard<D>>): PassThrough<V, number>;
}

/** A number and the class of its unit. */
export interface Quantity<D extends string = string> {
  readonly value: number;
  readonly unit: UnitClass<D>;
}

/** A `Quantity` whose `unit` is narrowed by a check of its `dimension`. */
export interface QuantityOf<D extends string = string> extends Quantity<D> {
  readonly unit: { [K in D]: UnitClass<K> }[D] & UnitClass<D>;
}

/** What `value` and `convert` read from their class. */
export interface Receiver<D extends string = string> extends Scale {
  readonly dimension: D;
}

export type Maybe<T> = T | null | undefined;
export type Base<U extends Receiver> = Standard<U['dimension']>;

/** A unit that is a multiple of its standard. Unit classes are never instantiated. */
export abstract class Unit {
  protected constructor() {}

  /** In JSON a unit is its id, which `unit()` reads back. */
  static toJSON(this: { readonly id: string }): string {
    return this.id;
  }

  /** Takes a reading in this unit to the standard, in plain double arithmetic. Needs its `this`. */
  static value<U extends Receiver, V extends Maybe<number>>(this: U, x: V): PassThrough<V, Base<U>> {
    return (x == null ? x : x / this.factor) as never;
  }

  /** Takes a value in the standard to this unit, in plain double arithmetic. Needs its `this`. */
  static convert<U extends Receiver, V extends Maybe<Base<U>>>(this: U, s: V): PassThrough<V, number> {
    return (s == null ? s : s * this.factor) as never;
  }
}

/** The unit that the others of its dimension are defined against. */
export abstract class StandardUnit extends Unit {
  static override value<U extends Receiver, V extends Maybe<number>>(this: U, x: V): PassThrough<V, Base<U>> {
    return x as never;
  }

  static override convert<U extends Receiver, V extends Maybe<Base<U>>>(this: U, s: V): PassThrough<V, number> {
    return s as never;
  }
}

/** A scale with a zero of its own: reading = standard × factor + offset. */
export abstract class OffsetUnit extends Unit {
  static override value<U extends Receiver, V extends Maybe<number>>(this: U, x: V): PassThrough<V, Base<U>> {
    return (x == null ? x : (x - (this.offset as number)) / this.factor) as never;
  }

  static override convert<U extends Receiver, V extends Maybe<Base<U>>>(this: U, s: V): PassThrough<V, number> {
    return (s == null ? s : s * this.factor + (this.offset as number)) as never;
  }
}

/** A scale that falls as the standard rises: reading = factor / standard. */
export abstract class ReciprocalUnit extends Unit {
  static override value<U extends Receiver, V extends Maybe<number>>(this: U, x: V): PassThrough<V, Base<U>> {
    return (x == null ? x : this.factor / x) as never;
  }

  static override convert<U extends Receiver, V extends Maybe<Base<U>>>(this: U, s: V): PassThrough<V, number> {
    return (s == null ? s : this.factor / s) as never;
  }
}

/** Whether readings are plain multiples of the standard, so that they can be added and split. */
export function isLinear(scale: Scale): boolean {
  return !(scale.offset || scale.reciprocal || scale.base);
}
