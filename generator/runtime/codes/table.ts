import { multiply, scalar } from '../exact/measure.js';
import { ONE } from '../exact/ratio.js';
import type { Ratio } from '../unit.js';
import type { Atom, Curve, DimensionPower, Facts, Grammar, Sense, Vocabulary } from './vocabulary.js';

/** `numerator`, `numerator/denominator`, or `numerator/denominator/power of π`. */
export type RatioText = string;

export interface SenseExtras extends Pick<Sense, 'reciprocal' | 'difference'> {
  readonly curve?: Curve<RatioText> | undefined;
}

/** The size in the standards of the base dimensions, and a position in the table's `products`. */
export type SenseRow = readonly [size: RatioText, product: number, extras?: SenseExtras];

export interface AtomExtras extends SenseExtras, Pick<Atom, 'takesPrefixes' | 'note'> {
  readonly own?: SenseRow | undefined;
}

export type AtomRow = readonly [code: string, size: RatioText, product: number, symbol?: string, extras?: AtomExtras];

/** A code system as the generator writes it. */
export interface CodeTable {
  readonly name: string;
  readonly notice?: string;
  readonly grammar?: Grammar;
  readonly dimensions: readonly Facts[];
  /** Each is a list of positions in `dimensions`, with their powers. */
  readonly products: readonly (readonly (readonly [dimension: number, power: number])[])[];
  readonly prefixes: readonly (readonly [prefix: string, size: RatioText])[];
  readonly atoms: readonly AtomRow[];
  readonly aliases?: readonly (readonly [deprecated: string, code: string])[];
  /** The first code is the one that is written. A code in several rows reads as the unit of the first. */
  readonly units: readonly (readonly [id: string, ...codes: string[]])[];
}

export function vocabularyOf({ name, grammar, dimensions, products, prefixes, atoms, aliases }: CodeTable): Vocabulary {
  const bases = products.map((product): Sense => {
    const factors = product.map(([at, power]): DimensionPower => [dimensions[at] as Facts, power]);
    let measure = scalar();
    for (const [{ exponents }, power] of factors)
      measure = multiply(measure, { size: ONE, exponents: new Map(Object.entries(exponents)) }, power) ?? measure;
    return { measure, factors };
  });
  const senseIn = ([size, product, extras]: SenseRow): Sense => {
    const { curve, reciprocal, difference }: NonNullable<SenseRow[2]> = extras ?? {};
    const { measure, factors } = bases[product] as Sense;
    return {
      measure: { ...measure, size: ratioIn(size) },
      factors,
      curve: curve && curveIn(curve),
      reciprocal,
      difference,
    };
  };
  const atomIn = ([code, size, product, symbol, extras = {}]: AtomRow): [string, Atom] => {
    const { own, takesPrefixes, note } = extras;
    return [code, { sense: senseIn([size, product, extras]), own: own && senseIn(own), symbol, takesPrefixes, note }];
  };
  return {
    name,
    grammar,
    prefixes: new Map(prefixes.map(([prefix, size]) => [prefix, ratioIn(size)])),
    atoms: new Map(atoms.map(atomIn)),
    aliases: new Map(aliases),
  };
}

function ratioIn(text: RatioText): Ratio {
  const [numerator = '', denominator = '1', piPower = '0'] = text.split('/');
  return [BigInt(numerator), BigInt(denominator), Number(piPower)];
}

function curveIn({ offset, base, shape, multiplier }: Curve<RatioText>): Curve {
  const read = (text: RatioText | undefined): Ratio | undefined => (text ? ratioIn(text) : undefined);
  return { offset: read(offset), base: read(base), shape, multiplier: read(multiplier) };
}
