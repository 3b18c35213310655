import { digitCount, type Measure, multiply, sameRatio, scalar, scaleRatio, signature } from '../../exact/measure.js';
import { fromDecimal, fromNumber, ONE } from '../../exact/ratio.js';
import type { Ratio } from '../../unit.js';
import { show } from '../../unit-error.js';
import { isEveryday } from '../registry/compatible.js';
import { SI_PREFIXES } from '../registry/prefixes.js';
import { type Composed, type Declared, type Dimension, EXPRESSION_RANK, type Index } from '../registry/registry.js';
import { fold, hasOperator } from '../registry/spelling.js';
import { parseExpression, type Term } from './grammar.js';

/** Why text is no expression: the word in it that is no unit, or another cause. */
export type Refusal = { readonly word: string } | { readonly cause: string };

/** The most ways of reading one expression that are followed at once. */
const MAX_READINGS = 64;

/** The most digits in all the products of one expression, over all its readings. It keeps any text quick. */
const MAX_WORK = 20_000;

const WORD = /[^\s\d/*·^()⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻,+-]*/y;
const WORD_END = /[\s\d/*·^()⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻-]/;

/** The units that normalized text spells: as typed, or as a name in another letter case. One for each dimension. */
export function spelled(index: Index, text: string): readonly Declared[] {
  const typed = index.spellings.get(text) ?? [];
  const named = index.names.get(fold(text)) ?? [];
  return [...typed, ...named.filter((name) => !typed.some((reading) => reading.dimension === name.dimension))];
}

/** The size of one of a unit. For an offset unit, that is a difference of one. */
export function measureOf({ unit, dimension }: Declared): Measure {
  const size = scaleRatio(dimension.measure.size, unit.exactFactor ?? fromNumber(unit.factor), -1);
  return { size, exponents: dimension.measure.exponents };
}

/** One meaning of one term. A number has no dimension. */
interface Factor extends Pick<Composed, 'measure' | 'rank' | 'difference' | 'isRare'> {
  readonly dimension?: Dimension;
}

/** Reads normalized text as an expression, in every way that its words allow. */
export function compose(index: Index, text: string): Composed[] | Refusal {
  const [, exponent] = /(?:^|[^\d.^])10\*([+-]?\d+)/.exec(text) ?? [];
  if (exponent) {
    return { cause: `10*${exponent} is a power of ten in UCUM and a product elsewhere. Write 10^${exponent}` };
  }
  const terms = parseExpression(text, (source, start) => nameLength(index, source, start));
  if (!Array.isArray(terms)) return { cause: terms.problem };
  if (terms.every((term) => term.value)) return { cause: 'it names no unit' };
  if (terms.some((term) => term.value && term.value[0] <= 0)) return { cause: 'its numbers must be above zero' };
  let readings: Composed[] = [
    { measure: scalar(), signature: '', rank: EXPRESSION_RANK, difference: false, shape: [], sources: [] },
  ];
  let work = 0;
  for (const term of terms.map((each) => asDeclaredPower(index, each))) {
    const factors = factorsOf(index, term);
    if (!Array.isArray(factors)) return factors;
    const products: Composed[] = [];
    for (const right of factors) {
      const raised = multiply(scalar(), right.measure, term.power);
      for (const left of readings) {
        const measure = raised && multiply(left.measure, raised, 1);
        work += measure ? digitCount(measure.size) + 10 : 0;
        if (!raised || !measure || work > MAX_WORK)
          return { cause: 'its size is beyond the limits of exact arithmetic' };
        products.push({
          measure,
          signature: signature(measure.exponents),
          rank: left.rank + right.rank,
          difference: left.difference || right.difference,
          isRare: left.isRare || right.isRare,
          shape: right.dimension ? [...left.shape, signature(raised.exponents)] : left.shape,
          sources: right.dimension ? [...left.sources, right.dimension] : left.sources,
        });
      }
    }
    readings = distinct(products);
    if (readings.length > MAX_READINGS) return { cause: 'too many of its words have several meanings' };
  }
  return readings;
}

/** A module of areas has `ft²` and no `ft`. There, `ft⁴` is that symbol squared. */
function asDeclaredPower(index: Index, term: Term): Term {
  if (term.value || spelled(index, term.text).length) return term;
  const size = Math.abs(term.power);
  // A symbol such as s⁻¹ stands only for a divisor.
  for (const sign of term.power < 0 ? [1, -1] : [1]) {
    for (let digit = Math.min(size, 9); digit > 0; digit--) {
      const raised = [`${sign < 0 ? '⁻' : ''}${'⁰¹²³⁴⁵⁶⁷⁸⁹'[digit]}`, `^${sign * digit}`].map(
        (mark) => term.text + mark,
      );
      const text = size % digit ? undefined : raised.find((each) => spelled(index, each).length);
      if (text) return { ...term, text, power: term.power / (sign * digit) };
    }
  }
  return term;
}

function factorsOf(index: Index, term: Term): Factor[] | Refusal {
  if (term.value) return [{ measure: scalar(term.value), rank: 0, difference: false }];
  const declared = spelled(index, term.text);
  const [prefix, units] = declared.length ? [ONE, declared] : prefixedName(index, term.text);
  if (!units.length) return { word: term.text };
  const factors = units
    .filter(({ unit }) => !unit.base && !unit.reciprocal)
    .map((reading) => {
      const { size, exponents } = measureOf(reading);
      const measure = { size: scaleRatio(size, prefix, 1), exponents };
      const isRare = units.some(({ rank }) => rank < reading.rank) && !isEveryday(reading);
      return { measure, isRare, rank: reading.rank, difference: !!reading.unit.offset, dimension: reading.dimension };
    });
  return factors.length
    ? factors
    : { cause: `${show(term.text)} is logarithmic or reciprocal, and cannot be a factor` };
}

/** A name under any SI prefix, if it is declared under one. Symbols get no such help: `am` is seldom a length. */
function prefixedName(index: Index, word: string): [prefix: Ratio, units: readonly Declared[]] {
  const folded = fold(word).replace(/^deka/, 'deca');
  const [prefix = '', , power = 0] = SI_PREFIXES.find(([name]) => folded.startsWith(name)) ?? [];
  const rest = folded.slice(prefix.length);
  const takesPrefixes = ({ unit, dimension }: Declared): boolean =>
    !unit.offset &&
    SI_PREFIXES.some(([name]) => index.names.get(name + rest)?.some((other) => other.dimension === dimension));
  return [fromDecimal(`1e${power}`), index.names.get(rest)?.filter(takesPrefixes) ?? []];
}

/** Drops each reading that a better or equal one with the same exponents makes needless. */
function distinct(readings: Composed[]): Composed[] {
  const kept: Composed[] = [];
  for (const reading of readings.sort((a, b) => a.rank - b.rank)) {
    const covers = (other: Composed): boolean =>
      other.signature === reading.signature &&
      (other.rank < reading.rank || sameRatio(other.measure.size, reading.measure.size));
    if (!kept.some(covers)) kept.push(reading);
  }
  return kept;
}

/** Takes the longest spelling, since one may hold spaces, digits or brackets (`fl oz`, `mmH2O`); else one word. */
export function nameLength(index: Index, text: string, start: number): number {
  WORD.lastIndex = start;
  const word = WORD.exec(text)?.[0].length ?? 0;
  let length = word;
  for (let end = start + word + 1; end <= Math.min(text.length, start + index.longest); end++) {
    if (hasOperator(text.charAt(end - 1))) break;
    if (end < text.length && !WORD_END.test(text.charAt(end))) continue;
    const name = text.slice(start, end);
    if (spelled(index, name).length && !cutsDivisor(index, name, text.slice(end, end + 6))) length = end - start;
  }
  return length;
}

/** In `kilogram per meter second`, the name `kilogram per meter` would leave the second above the line. */
function cutsDivisor(index: Index, name: string, after: string): boolean {
  const [, dividend] = /^(.+?) per /.exec(name) ?? [];
  return !!dividend && !/^ ?(?:$|[/*)]|per )/.test(after) && spelled(index, dividend).length > 0;
}
