import { digitCount, multiply, scalar, scaleRatio } from '../exact/measure.js';
import { fromDecimal, ONE } from '../exact/ratio.js';
import { MAX_LENGTH, MAX_POWER } from '../lookup/expressions/grammar.js';
import type { Ratio } from '../unit.js';
import { show } from '../unit-error.js';
import { type Atom, type CodeTerm, nameOf, type Sense, type Vocabulary } from './vocabulary.js';

export interface CodeMeaning {
  readonly terms: readonly CodeTerm[];
  /** Beside the module's units. */
  readonly sense: Sense;
  /** By the system's own rules. */
  readonly own: Sense;
}

/** The most digits in all the products of one code. It keeps any text quick. */
const MAX_CODE_WORK = 20_000;

const TOO_LARGE = 'its size is beyond the limits of exact arithmetic';

/** What a code means, or why it means nothing. The reason is empty if there is no more to say than that. */
export function meaningOfCode(given: unknown, vocabulary: Vocabulary): CodeMeaning | string {
  if (typeof given !== 'string') return 'expected text';
  const code = vocabulary.aliases.get(given) ?? given;
  if (!code) return 'the text is empty';
  if (code.length > MAX_LENGTH) return `it is longer than ${MAX_LENGTH} characters`;
  const terms = vocabulary.atoms.has(code) ? [{ atom: code, power: 1 }] : vocabulary.grammar?.read(code, vocabulary);
  if (!Array.isArray(terms)) return terms ?? '';
  const own = multiplyOut(terms, vocabulary, (atom) => atom.own ?? atom.sense);
  if (typeof own === 'string') return own;
  const sense = multiplyOut(terms, vocabulary, (atom) => atom.sense);
  return typeof sense === 'string' ? sense : { terms, sense, own };
}

function multiplyOut(
  terms: readonly CodeTerm[],
  vocabulary: Vocabulary,
  senseOf: (atom: Atom) => Sense,
): Sense | string {
  const named: (readonly [CodeTerm, Sense])[] = [];
  let measure = scalar();
  let work = 0;
  for (const term of terms) {
    const atom = vocabulary.atoms.get(term.atom ?? '');
    const [, exponent = 0] = term.number?.split('e') ?? [];
    if (Math.max(Math.abs(term.power), Number(exponent)) > MAX_POWER) return `an exponent is beyond ±${MAX_POWER}`;
    const multiple = term.number ? fromDecimal(term.number) : (vocabulary.prefixes.get(term.prefix ?? '') ?? ONE);
    if (!multiple[0]) return 'its numbers must be above zero';
    const sense = atom && senseOf(atom);
    const { size, exponents } = sense?.measure ?? scalar();
    const product = multiply(measure, { size: scaleRatio(size, multiple, 1), exponents }, term.power);
    work += product ? digitCount(product.size) : Infinity;
    if (!product || work > MAX_CODE_WORK) return TOO_LARGE;
    measure = product;
    if (sense && (sense.factors.length || sense.curve)) named.push([term, sense]);
  }
  const [first, second] = named;
  if (first?.[0].power === 1 && !second) return scaled(first[1], scaleRatio(measure.size, first[1].measure.size, -1));
  const special = named.find(([, { curve }]) => curve && !(curve.offset && vocabulary.grammar?.hasSteps));
  if (special) return `${show(nameOf(special[0]))} is no multiple of a unit, and cannot be a factor or have a power`;
  return {
    measure,
    factors: named.flatMap(([term, { factors }]) => factors.map(([of, power]) => [of, power * term.power] as const)),
    difference: named.some(([, sense]) => sense.curve || sense.difference),
  };
}

/** A multiple of a unit divides its readings. For a level, that leaves the size of its reference as it is. */
function scaled(sense: Sense, multiple: Ratio): Sense {
  const { measure, curve } = sense;
  if (curve?.multiplier)
    return { ...sense, curve: { ...curve, multiplier: scaleRatio(curve.multiplier, multiple, -1) } };
  return {
    ...sense,
    measure: { ...measure, size: scaleRatio(measure.size, multiple, 1) },
    curve: curve?.offset && { offset: scaleRatio(curve.offset, multiple, -1) },
  };
}
