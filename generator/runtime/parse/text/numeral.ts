import { compare, fromDecimal, ONE, over, plus } from '../../exact/ratio.js';
import type { Notation } from '../../locale.js';
import { MAX_POWER } from '../../lookup/expressions/grammar.js';
import type { Fraction } from '../../unit.js';
import { show, type UnitError } from '../../unit-error.js';
import { type Source, type Span, unreadable } from './source.js';

/** An unsigned number found in text. */
export interface Numeral extends Span {
  readonly value: Fraction;
  /** How far rounding to its last digit can have moved it. */
  readonly slack: number;
  /** The two numbers around a plain slash, which may be a fraction or two values. */
  readonly pair?: readonly [above: number, below: number];
  /** The fields of a clock after the first. */
  readonly fields?: readonly Fraction[];
}

const DIGITS = /\d*/y;
const VULGAR = /[¼-¾⅐-⅞]/y;
const FRACTION = /(\d+) ?([/⁄]) ?(\d+)/y;
const CLOCK = /(\d+)((?::\d\d)+)(?!\d)/y;
const EXPONENT = /[eE]([+-]?\d+)| ?[×x*·] ?10(?:\^([+-]?\d+)|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))/y;

export function startsNumeral(text: string, at: number, { decimal }: Notation): boolean {
  const isDigit = (position: number): boolean => /\d/.test(text.charAt(position));
  const isPoint = text[at] === decimal && isDigit(at + 1) && /^[ (/+~=×-]?$/.test(text.charAt(at - 1));
  return isDigit(at) || isPoint || !!scan(VULGAR, text, at);
}

/** Reads a decimal, a fraction, a mixed number or a clock exactly; undefined if none starts there. */
export function readNumeral(source: Source, start: number, notation: Notation): Numeral | undefined {
  const numeral =
    readClock(source, start, notation) ?? readFraction(source, start) ?? readDecimal(source, start, notation);
  const end = numeral?.end ?? start;
  const stray = scan(/[.,:]\d+|['’]\d{3}\d*/y, source.text, end)?.[0];
  if (stray) throw strayMark(source, { start, end: end + stray.length }, stray.charAt(0), notation);
  // The plain text has a space there, which would group the digits of two columns.
  if (numeral && source.input.slice(source.places[start]?.start, source.places[end - 1]?.end).includes('\t'))
    throw unreadable(source, numeral, 'a tab divides columns, and cannot be inside a number');
  return numeral;
}

function readClock(source: Source, start: number, { decimal }: Notation): Numeral | undefined {
  const [written, first = '', rest = ''] = scan(CLOCK, source.text, start) ?? [];
  if (!written) return undefined;
  const point = start + written.length;
  // A clock has no groups, so a point is safe to read in any language.
  const decimals = [decimal, '.'].includes(source.text.charAt(point)) ? digitsAt(source.text, point + 1) : '';
  const span = { start, end: point + (decimals ? 1 + decimals.length : 0) };
  if (/:[6-9]/.test(rest)) throw unreadable(source, span, 'the fields of a clock after the first must be below 60');
  const fields = `${rest.slice(1)}.${decimals}`.split(':').map(fromDecimal);
  return { ...span, value: fromDecimal(first), slack: 0.5 / 10 ** decimals.length, fields };
}

function readFraction(source: Source, start: number): Numeral | undefined {
  const vulgar = scan(VULGAR, source.text, start)?.[0];
  const found = vulgar ? scan(FRACTION, vulgar.normalize('NFKD'), 0) : scan(FRACTION, source.text, start);
  if (!found) return undefined;
  const [written, above = '', slash, below = ''] = found;
  const span = { start, end: start + (vulgar ?? written).length };
  if (!Number(below)) throw unreadable(source, span, 'a fraction has zero below the line');
  const numeral = { ...span, value: over(fromDecimal(above), fromDecimal(below)), slack: 0.5 / Number(below) };
  return slash === '/' ? { ...numeral, pair: [Number(above), Number(below)] } : numeral;
}

function readDecimal(source: Source, start: number, notation: Notation): Numeral | undefined {
  const { text } = source;
  const [whole, wholeEnd] = readGroups(text, start, notation);
  // 1½, 1 1/2 and 1-1/2, but 0-1/2 is a range.
  const gap = scan(Number(whole) ? / and (?=[¼-¾⅐-⅞]|\d+\/)|[ -]?/y : / ?/y, text, wholeEnd)?.[0] ?? '';
  const part = whole ? readFraction(source, wholeEnd + gap.length) : undefined;
  if (part && compare(part.value, ONE) >= 0)
    throw unreadable(source, part, 'the fraction after a whole number must be below 1');
  if (part) return { start, end: part.end, value: plus(fromDecimal(whole), part.value), slack: part.slack };

  const hasPoint = text[wholeEnd] === notation.decimal;
  const decimals = hasPoint ? digitsAt(text, wholeEnd + 1) : '';
  if (!whole && !decimals) return undefined;
  const [exponent, end] = readExponent(text, wholeEnd + (hasPoint ? 1 + decimals.length : 0), notation);
  const span = { start, end };
  if (Math.abs(exponent) > MAX_POWER) throw unreadable(source, span, `the exponent is beyond ±${MAX_POWER}`);
  if (!notation.known && /^[1-9]\d{0,2}[.,]\d{3}(?![.,\d])/.test(text.slice(start, end))) {
    throw unreadable(source, span, `Intl lacks the locale ${show(notation.locale)}, so its decimal mark is not known`);
  }
  const place = decimals ? -decimals.length : /\d\d0$/.test(whole) ? 1 : 0;
  return { ...span, value: fromDecimal(`${whole}.${decimals}e${exponent}`), slack: 0.5 * 10 ** (place + exponent) };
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

function strayMark(source: Source, span: Span, mark: string, { locale, known, decimal }: Notation): UnitError {
  if (mark === ':') return unreadable(source, span, 'a clock has whole fields, and two digits in each after the first');
  const name = mark === ',' ? 'comma' : mark === '.' ? 'point' : 'apostrophe';
  const cause = known
    ? `the ${name} is out of place in the locale ${show(locale)}, whose decimal mark is ${show(decimal)} and whose last group has three digits`
    : `the ${name} is out of place in English, and Intl lacks the locale ${show(locale)}`;
  return unreadable(source, span, `${cause}. Set the locale option to the language of the text`);
}

function digitsAt(text: string, at: number): string {
  return scan(DIGITS, text, at)?.[0] ?? '';
}

function scan(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
