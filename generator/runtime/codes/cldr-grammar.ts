import { show } from '../unit-error.js';
import { type CodeTerm, type Grammar, nameOf, termFor, type Vocabulary } from './vocabulary.js';

/** The most words in an atom. */
const MAX_ATOM_WORDS = 4;
const MAX_CLDR_POWER = 15;
const POWERS = ['square', 'cubic'];

/**
 * The core unit identifiers of UTS 35, with hyphens between the words. All that follows a `per` divides.
 *
 *     code    = [product] { "per" product }
 *     product = single { single }
 *     single  = ["square" | "cubic" | "pow" digits] [prefix] atom | digits ["e" digits]
 */
export const cldrGrammar: Grammar = { read: readCldr, write: writeCldr, hasSteps: true, hasReciprocals: true };

function readCldr(code: string, vocabulary: Vocabulary): CodeTerm[] | string {
  const words = code.split('-');
  const terms: CodeTerm[] = [];
  let sign = 1;
  for (let at = 0; at < words.length; ) {
    if (words[at] === 'per') [sign, at] = [-1, at + 1];
    const word = words[at] ?? '';
    if (/^[1-9]\d*(?:e[1-9]\d*)?$/.test(word)) {
      terms.push({ number: word, power: sign });
      at++;
      continue;
    }
    const power = powerIn(word);
    if (power) at++;
    const [term, length] = longestTerm(words.slice(at, at + MAX_ATOM_WORDS), sign * (power || 1), vocabulary);
    if (!term) return refusal(words[at]);
    terms.push(term);
    at += length;
  }
  return terms.some(({ atom }) => atom) ? terms : 'it names no unit';
}

function powerIn(word: string): number {
  const power = POWERS.includes(word) ? POWERS.indexOf(word) + 2 : Number(/^pow([1-9]\d?)$/.exec(word)?.[1]);
  return power >= 2 && power <= MAX_CLDR_POWER ? power : 0;
}

function longestTerm(words: readonly string[], power: number, vocabulary: Vocabulary): [CodeTerm | undefined, number] {
  for (let length = words.length; length; length--) {
    const term = termFor(words.slice(0, length).join('-'), power, vocabulary);
    if (term) return [term, length];
  }
  return [undefined, 0];
}

function refusal(word: string | undefined): string {
  if (word === 'and') return 'a mixed unit is a list of units. Look up each, and pass them to split or format';
  return word ? `${show(word)} is not a unit` : 'a unit is missing';
}

function writeCldr(terms: readonly CodeTerm[]): string | undefined {
  const canWrite = ({ number, power }: CodeTerm): boolean =>
    number ? power === -1 : Math.abs(power) <= MAX_CLDR_POWER;
  if (!terms.every(canWrite)) return undefined;
  const text = (term: CodeTerm): string => {
    const power = Math.abs(term.power);
    return (power === 1 ? '' : `${POWERS[power - 2] ?? `pow${power}`}-`) + nameOf(term);
  };
  const above = terms.filter(({ power }) => power > 0).map(text);
  const below = terms.filter(({ power }) => power < 0).map(text);
  return [...above, ...(below.length ? ['per'] : []), ...below].join('-');
}
