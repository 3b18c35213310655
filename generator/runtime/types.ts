import type { UnitClass } from './unit.js';

/** A unit class or any text. */
export type UnitLike = UnitClass | string;

/** For each dimension, a union of spellings. */
type ByDimension<T> = { readonly [D in keyof T]: string };

/** For each spelling, the union of its dimensions. */
type BySpelling<S extends ByDimension<S>, N> = { readonly [D in keyof S as S[D] | At<N, D>]: D };
type ByFolded<T extends ByDimension<T>> = { readonly [D in keyof T as Folded<T[D]>]: D };

type Folded<S extends string> = S extends `${infer Head}-${infer Tail}`
  ? `${Lowercase<Head>} ${Folded<Tail>}`
  : Lowercase<S>;

/** What the type checker knows of a module's spellings. */
export interface Words {
  readonly dimension: string;
  readonly system: string;
  readonly spelling: string;
  readonly spellingsIn: object;
  readonly dimensionsOf: object;
  readonly dimensionsOfName: object;
  readonly informalIn: object;
}

/** Derives `Words` from the generated tables. As members of an interface, each is worked out once, and only if used. */
export interface Vocabulary<
  Symbols extends ByDimension<Symbols>,
  Names extends ByDimension<Names>,
  Informal extends object,
  System extends string,
> {
  readonly dimension: keyof Symbols & string;
  readonly system: System;
  readonly spelling: Symbols[keyof Symbols] | Names[keyof Names];
  readonly spellingsIn: { readonly [D in keyof Symbols]: Symbols[D] | At<Names, D> };
  readonly dimensionsOf: BySpelling<Symbols, Names>;
  readonly dimensionsOfName: ByFolded<Names>;
  readonly informalIn: Informal;
}

/** `T[K]`, or `never` if there is no such key. Avoids `keyof T`, which is slow on a table of thousands. */
type At<T, K> = K extends string ? (T extends { readonly [P in K]: infer V } ? Extract<V, string> : never) : never;

type Declared<W extends Words, U extends string> = [At<W['dimensionsOf'], U>] extends [never]
  ? At<W['dimensionsOfName'], Folded<U>>
  : At<W['dimensionsOf'], U>;

type Operator = '/' | '*' | '·' | '⋅' | '^' | '(' | ' per ';
type Power = '¹' | '²' | '³' | '⁴' | '⁵' | '⁶' | '⁷' | '⁸' | '⁹' | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** Words with only spaces between them must each be a spelling, so that a misspelt long name is no expression. */
type IsExpression<W extends Words, U extends string> = U extends `${string}${Operator | Power}${string}`
  ? true
  : U extends `${infer Word} ${infer Rest}`
    ? [Declared<W, Word>] extends [never]
      ? false
      : [Declared<W, Rest>] extends [never]
        ? IsExpression<W, Rest>
        : true
    : false;

/** The dimensions that a unit argument can have: `string` if only the run time can tell, `never` if it is no unit. */
type Kinds<W extends Words, U> = U extends string
  ? string extends U
    ? string
    : [Declared<W, U>] extends [never]
      ? IsExpression<W, U> extends true
        ? string
        : never
      : Declared<W, U>
  : U extends { readonly dimension: infer D extends string }
    ? D
    : never;

/** The dimensions that a unit argument can have. */
export type DimensionOf<W extends Words, U> = string extends Kinds<W, U> ? W['dimension'] : Kinds<W, U> & string;

/** What to offer, and to name in the compile error, where a unit of `D` is needed. */
type Expected<W extends Words, D> = string extends D ? W['spelling'] : At<W['spellingsIn'], D> | UnitClass<D & string>;

/** `U` itself if it is a unit; otherwise every spelling, which makes the call an error and drives autocompletion. */
export type Known<W extends Words, U> = U extends unknown ? ([Kinds<W, U>] extends [never] ? W['spelling'] : U) : never;

type InDimension<W extends Words, D, U> = U extends unknown
  ? [Kinds<W, U> & D] extends [never]
    ? Expected<W, D>
    : U
  : never;

/** `To` itself if `From` converts to it; otherwise the units that `From` does convert to. */
export type Matching<W extends Words, From, To> = InDimension<W, Kinds<W, From>, To>;

/** As `Matching`, where the dimension is given: informal spellings and symbols in the wrong case pass too. */
export type Within<W extends Words, D, U> = U extends string
  ? string extends D
    ? U
    : Lowercase<U> extends Lowercase<At<W['spellingsIn'], D> | At<W['informalIn'], D>>
      ? U
      : InDimension<W, D, U>
  : InDimension<W, D, U>;
