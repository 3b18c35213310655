import type { Measure } from '../exact/measure.js';
import type { DimensionEntry } from '../lookup/registry/registry.js';
import type { Ratio } from '../unit.js';

/** What a code system knows of a dimension, which its module need not have. */
export type Facts = Pick<DimensionEntry, 'name' | 'exponents' | 'kind'>;

export type DimensionPower = readonly [dimension: Facts, power: number];

/** How a reading follows from `x`, the quantity over the unit's size. Without one, the reading is `x`. */
export interface Curve<R = Ratio> {
  /** `x + offset` */
  readonly offset?: R | undefined;
  /** `multiplier × log(x)` */
  readonly base?: R | undefined;
  /** `multiplier × tan(x)` or `multiplier × √x` */
  readonly shape?: 'tangent' | 'root' | undefined;
  readonly multiplier?: R | undefined;
}

/** What a code stands for. */
export interface Sense {
  readonly measure: Measure;
  /** The dimensions that it is made of. */
  readonly factors: readonly DimensionPower[];
  readonly curve?: Curve | undefined;
  /** It converts to the inverse of its exponents too. */
  readonly reciprocal?: boolean | undefined;
  /** An offset unit is among its factors, so it is no point on a scale. */
  readonly difference?: boolean | undefined;
}

/** A code that is defined, and not worked out from others. */
export interface Atom {
  /** What it is beside the module's units. */
  readonly sense: Sense;
  /** What it is by the system's own rules, if that is something else. */
  readonly own?: Sense | undefined;
  readonly takesPrefixes?: boolean | undefined;
  readonly symbol?: string | undefined;
  /** Said when it cannot be converted. */
  readonly note?: string | undefined;
}

/** One factor of a code: an atom, or a whole number. One with neither is a comment. */
export interface CodeTerm {
  readonly prefix?: string | undefined;
  readonly atom?: string | undefined;
  readonly number?: string | undefined;
  readonly power: number;
}

export interface Grammar {
  /** The terms of a code, or why it is none. */
  read(code: string, vocabulary: Vocabulary): CodeTerm[] | string;
  /** Undefined if the terms cannot be written. */
  write(terms: readonly CodeTerm[]): string | undefined;
  /** In a product, an offset unit is its step. Otherwise it cannot stand in one. */
  readonly hasSteps?: boolean;
  /** Any code converts to the inverse of its exponents too. */
  readonly hasReciprocals?: boolean;
}

export interface Vocabulary {
  /** By a deprecated code, its replacement. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly name: string;
  /** Without one, the atoms are all the codes. */
  readonly grammar?: Grammar | undefined;
  readonly prefixes: ReadonlyMap<string, Ratio>;
  readonly atoms: ReadonlyMap<string, Atom>;
}

/** Text as an atom, or else as a prefix and an atom that takes one. */
export function termFor(text: string, power: number, { atoms, prefixes }: Vocabulary): CodeTerm | undefined {
  if (atoms.has(text)) return { atom: text, power };
  for (const prefix of prefixes.keys()) {
    const atom = text.startsWith(prefix) ? text.slice(prefix.length) : '';
    if (atoms.get(atom)?.takesPrefixes) return { prefix, atom, power };
  }
  return undefined;
}

export function nameOf({ prefix = '', atom = '', number }: CodeTerm): string {
  return number ?? prefix + atom;
}

/** The dimension of a plain multiple of one unit. */
export function dimensionOfSense({ factors }: Sense): Facts | undefined {
  const [only, second] = factors;
  return only?.[1] === 1 && !second ? only[0] : undefined;
}
