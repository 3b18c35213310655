import { type Measure, multiply, sameRatio, scalar, scaleRatio, signature } from '../exact/measure.js';
import { fromNumber } from '../exact/ratio.js';
import { show } from '../unit-error.js';
import { parseExpression, type Term } from './expression.js';
import { type Composed, type Declared, EXPRESSION_RANK, type Index } from './registry.js';
import { fold, hasOperator } from './spelling.js';

/** Why text is no expression: the word in it that is no unit, or another cause. */
export type Refusal = { readonly word: string } | { readonly cause: string };

/** The most ways of reading one expression that are followed at once. */
const MAX_READINGS = 64;

const WORD = /[^\s\d/*·^()⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻,+-]*/y;
const WORD_END = /[\s\d/*·^()⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻-]/;

/** The units that normalized text spells: as typed, or as a name in another letter case. One for each dimension. */
export function spelled(index: Index, text: string): readonly Declared[] {
  const typed: readonly Declared[] = index.spellings.get(text) ?? [];
  const named: readonly Declared[] = index.names.get(fold(text)) ?? [];
  return [...typed, ...named.filter((name) => !typed.some((reading) => reading.dimension === name.dimension))];
}

/** The size of one of a unit. For an offset unit, that is a difference of one. */
export function measureOf({ unit, dimension }: Declared): Measure {
  const size = scaleRatio(dimension.measure.size, unit.exactFactor ?? fromNumber(unit.factor), -1);
  return { size, exponents: dimension.measure.exponents };
}

/** One meaning of one term. */
type Factor = Pick<Composed, 'measure' | 'rank' | 'difference'>;

/** Reads normalized text as an expression, in every way that its words allow. */
export function compose(index: Index, text: string): Composed[] | Refusal {
  const terms = parseExpression(text, (source, start) => nameLength(index, source, start));
  if (!Array.isArray(terms)) return { cause: terms.problem };
  if (terms.every((term) => term.value)) return { cause: 'it names no unit' };
  if (terms.some((term) => term.value && term.value[0] <= 0n)) return { cause: 'its numbers must be above zero' };
  let readings: Composed[] = [
    { measure: scalar(), signature: '', rank: EXPRESSION_RANK, difference: false, shape: [] },
  ];
  for (const term of terms) {
    const factors = factorsOf(index, term);
    if (!Array.isArray(factors)) return factors;
    const products: Composed[] = [];
    for (const right of factors) {
      const raised = multiply(scalar(), right.measure, term.power);
      for (const left of readings) {
        const measure = raised && multiply(left.measure, raised, 1);
        if (!raised || !measure) return { cause: 'its size is beyond the limits of exact arithmetic' };
        products.push({
          measure,
          signature: signature(measure.exponents),
          rank: left.rank + right.rank,
          difference: left.difference || right.difference,
          shape: term.value ? left.shape : [...left.shape, signature(raised.exponents)],
        });
      }
    }
    readings = distinct(products);
    if (readings.length > MAX_READINGS) return { cause: 'too many of its words have several meanings' };
  }
  return readings;
}

function factorsOf(index: Index, term: Term): Factor[] | Refusal {
  if (term.value) return [{ measure: scalar(term.value), rank: 0, difference: false }];
  const units = spelled(index, term.text);
  if (!units.length) return { word: term.text };
  const factors = units
    .filter(({ unit }) => !unit.base && !unit.reciprocal)
    .map((reading) => ({ measure: measureOf(reading), rank: reading.rank, difference: !!reading.unit.offset }));
  return factors.length
    ? factors
    : { cause: `${show(term.text)} is logarithmic or reciprocal, and cannot be a factor` };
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
function nameLength(index: Index, text: string, start: number): number {
  WORD.lastIndex = start;
  const word = WORD.exec(text)?.[0].length ?? 0;
  let length = word;
  for (let end = start + word + 1; end <= Math.min(text.length, start + index.longest); end++) {
    if (hasOperator(text.charAt(end - 1))) break;
    const endsWord = end === text.length || WORD_END.test(text.charAt(end));
    if (endsWord && spelled(index, text.slice(start, end)).length) length = end - start;
  }
  return length;
}
