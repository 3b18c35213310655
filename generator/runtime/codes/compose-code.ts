import { type Measure, sameRatio, signature } from '../exact/measure.js';
import { meaningOfCode } from './meaning.js';
import { type CodeTerm, nameOf, type Vocabulary } from './vocabulary.js';

export function sameMeasure(a: Measure, b: Measure): boolean {
  return sameRatio(a.size, b.size) && signature(a.exponents) === signature(b.exponents);
}

/** The terms of a code to a power, as a factor of a longer code. Undefined if it cannot be one. */
export function termsOf(code: string | undefined, power: number, vocabulary: Vocabulary): CodeTerm[] | undefined {
  const meaning = meaningOfCode(code, vocabulary);
  if (typeof meaning === 'string') return undefined;
  const { terms, sense } = meaning;
  if (!sense.curve?.offset || vocabulary.grammar?.hasSteps)
    return terms.filter(nameOf).map((term) => ({ ...term, power: term.power * power }));
  for (const [atom, { sense: step }] of vocabulary.atoms)
    if (!step.curve && sameMeasure(step.measure, sense.measure)) return [{ atom, power }];
  return undefined;
}

/** The code for a product, if every factor has one and the code reads back with the size that is wanted. */
export function composeCode(
  factors: readonly (readonly CodeTerm[] | undefined)[],
  wanted: Measure,
  vocabulary: Vocabulary,
): string | undefined {
  if (factors.some((terms) => !terms)) return undefined;
  const code = vocabulary.grammar?.write(
    factors.flatMap((terms) => terms ?? []).filter(({ number }) => number !== '1'),
  );
  const meaning = meaningOfCode(code, vocabulary);
  return typeof meaning !== 'string' && !meaning.sense.curve && sameMeasure(meaning.sense.measure, wanted)
    ? code
    : undefined;
}

/**
 * The same text for codes that differ only in order, comments, synonyms and how powers are written.
 * Nothing cancels, as a gram per gram is no plain number to its reader. `idOf` gives the unit that an atom is.
 */
export function keyOfTerms(terms: readonly CodeTerm[], idOf: (atom: string) => string | undefined): string {
  const powers: Map<string, number> = new Map();
  for (const { prefix = '', atom, number, power } of terms) {
    const name = atom ? `${prefix}\n${idOf(atom) ?? `\n${atom}`}` : number;
    const side = `${name}\n${Math.sign(power)}`;
    if (name && name !== '1' && power) powers.set(side, (powers.get(side) ?? 0) + power);
  }
  return JSON.stringify([...powers].sort());
}

export function hasComment(terms: readonly CodeTerm[]): boolean {
  return !terms.every(nameOf);
}

/** Symbols and their powers, as an expression that the module reads. */
export function symbolOfTerms(factors: readonly (readonly [symbol: string, power: number])[]): string {
  const side = (sign: number): string[] =>
    factors
      .filter(([, power]) => power * sign > 0)
      .map(([symbol, power]) => {
        const raised = ['', '', '²', '³'][power * sign] ?? `^${power * sign}`;
        return (/[/·]/.test(symbol) || (raised && /[\d²³⁴⁶]$/.test(symbol)) ? `(${symbol})` : symbol) + raised;
      });
  const below = side(-1);
  const divisor = below.length > 1 ? `(${below.join('·')})` : below[0];
  return (side(1).join('·') || '1') + (divisor ? `/${divisor}` : '');
}
