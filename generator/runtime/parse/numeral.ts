import { type Fraction, fromDecimal, over, plus } from '../exact/ratio.js';
import type { Notation } from '../locale.js';
import { MAX_POWER } from '../lookup/expression.js';
import { show, UnitError } from '../unit-error.js';

/** An unsigned number found in text. */
export interface Numeral {
  readonly value: Fraction;
  readonly end: number;
}

const DIGITS = /\d*/y;
const VULGAR = /[¼-¾⅐-⅞]/y;
const FRACTION = /(\d+) ?[/⁄] ?(\d+)/y;
const EXPONENT = /[eE]([+-]?\d+)| ?[×x] ?10(?:\^([+-]?\d+)|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))/y;

export function invalid(text: string, cause: string): UnitError {
  return new UnitError('invalid-quantity', `Cannot read ${show(text)}: ${cause}`);
}

export function startsNumeral(text: string, at: number, { decimal }: Notation): boolean {
  const isDigit = (position: number): boolean => /\d/.test(text.charAt(position));
  return isDigit(at) || !!scan(VULGAR, text, at) || (text[at] === decimal && isDigit(at + 1) && text[at - 1] === ' ');
}

/** Reads a decimal, a fraction or a mixed number exactly; undefined if none starts there. */
export function readNumeral(text: string, start: number, notation: Notation): Numeral | undefined {
  const numeral = readFraction(text, start) ?? readDecimal(text, start, notation);
  const stray = scan(/[.,](?=\d)|['’](?=\d{3})/y, text, numeral?.end ?? start)?.[0];
  if (stray) throw strayMark(text, stray, notation);
  return numeral;
}

function readFraction(text: string, start: number): Numeral | undefined {
  const vulgar = scan(VULGAR, text, start)?.[0];
  const found = vulgar ? scan(FRACTION, vulgar.normalize('NFKD'), 0) : scan(FRACTION, text, start);
  if (!found) return undefined;
  const denominator = fromDecimal(found[2] as string);
  if (!denominator[0]) throw invalid(text, 'a fraction has zero below the line');
  return { value: over(fromDecimal(found[1] as string), denominator), end: start + (vulgar ?? found[0]).length };
}

function readDecimal(text: string, start: number, notation: Notation): Numeral | undefined {
  const [whole, wholeEnd] = readGroups(text, start, notation);
  // 1½, 1 1/2 and 1-1/2.
  const part = whole ? readFraction(text, wholeEnd + (/[ -]/.test(text.charAt(wholeEnd)) ? 1 : 0)) : undefined;
  if (part && part.value[0] >= part.value[1]) throw invalid(text, 'the fraction after a whole number must be below 1');
  if (part) return { value: plus(fromDecimal(whole), part.value), end: part.end };

  const hasPoint = text[wholeEnd] === notation.decimal;
  const decimals = hasPoint ? digitsAt(text, wholeEnd + 1) : '';
  if (!whole && !decimals) return undefined;
  const [exponent, end] = readExponent(text, wholeEnd + (hasPoint ? 1 + decimals.length : 0), notation);
  if (Math.abs(exponent) > MAX_POWER) throw invalid(text, `the exponent is beyond ±${MAX_POWER}`);
  return { value: fromDecimal(`${whole}.${decimals}e${exponent}`), end };
}

/** The digits of the whole part. A separator counts only where every group has a size that the locale writes. */
function readGroups(text: string, start: number, notation: Notation): [digits: string, end: number] {
  const groups: string[] = [digitsAt(text, start)];
  const first = groups[0] as string;
  let end = start + first.length;
  const mark = text.charAt(end);
  // The SI groups with spaces in every language, and keyboards have only one of the two apostrophes.
  const separates = mark === notation.group || mark === ' ' || (/['’]/.test(mark) && /['’]/.test(notation.group));
  if (!separates || first.length > 3 || !/^[1-9]/.test(first)) return [first, end];
  let accepted: [string, number] = [first, end];
  while (text[end] === mark && !scan(FRACTION, text, end + 1)) {
    const group = digitsAt(text, end + 1);
    const inner = groups.slice(1);
    if (group.length !== 3 && group.length !== notation.groupSize) break;
    groups.push(group);
    end += 1 + group.length;
    const regular =
      inner.every(({ length }) => length === 3) || (first.length < 3 && inner.every(({ length }) => length === 2));
    if (group.length === 3 && regular) accepted = [groups.join(''), end];
  }
  return accepted;
}

function readExponent(text: string, start: number, { exponent }: Notation): [exponent: number, end: number] {
  const local = text.startsWith(exponent, start) ? scan(/[+-]?\d+/y, text, start + exponent.length)?.[0] : undefined;
  if (local) return [Number(local), start + exponent.length + local.length];
  const found = scan(EXPONENT, text, start);
  if (!found) return [0, start];
  return [
    Number((found[1] ?? found[2] ?? (found[3] as string)).normalize('NFKC').replace('−', '-')),
    start + found[0].length,
  ];
}

function strayMark(text: string, mark: string, { locale, decimal }: Notation): UnitError {
  const name = mark === ',' ? 'comma' : mark === '.' ? 'point' : 'apostrophe';
  const cause = `the ${name} is out of place in the locale ${show(locale)}, whose decimal mark is ${show(decimal)} and whose last group has three digits`;
  return invalid(text, `${cause}. Set the locale option to the language of the text`);
}

function digitsAt(text: string, at: number): string {
  return scan(DIGITS, text, at)?.[0] ?? '';
}

function scan(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
