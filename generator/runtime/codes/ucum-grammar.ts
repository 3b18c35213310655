import { MAX_NESTING } from '../lookup/expressions/grammar.js';
import { show } from '../unit-error.js';
import { type CodeTerm, type Grammar, nameOf, termFor, type Vocabulary } from './vocabulary.js';

/** Inside square brackets, the marks of the grammar are letters like any other. */
const SYMBOL = /(?:[^./(){}[\]]|\[[^[\]]*\])+/y;
const ANNOTATION = /\{[^{}]*\}/y;

/**
 * The case-sensitive grammar of UCUM. `.` and `/` bind alike, from left to right.
 *
 *     code      = ["/"] term
 *     term      = component { ("." | "/") component }
 *     component = (digits | [prefix] atom [exponent] | "(" term ")") [annotation] | annotation
 */
export const ucumGrammar: Grammar = { read: readUcum, write: writeUcum };

function readUcum(code: string, vocabulary: Vocabulary): CodeTerm[] | string {
  const [stray] = /[^!-~]/u.exec(code) ?? [];
  if (stray) return `${show(stray)} cannot stand in a code, which is ASCII without spaces`;
  const terms: CodeTerm[] = [];
  // The sign of each bracket that is open.
  const signs: number[] = [];
  let at = code.startsWith('/') ? 1 : 0;
  let sign = at ? -1 : 1;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const found = pattern.exec(code)?.[0] ?? '';
    at += found.length;
    return found;
  };
  for (;;) {
    while (take(/\(/y)) if (signs.push(sign) > MAX_NESTING) return `brackets are nested more than ${MAX_NESTING} deep`;
    const symbol = take(SYMBOL);
    const annotation = take(ANNOTATION);
    if (!symbol && !annotation) return unexpectedInCode(code, at);
    // A module may give an annotation such as {tablet} a meaning of its own.
    if (symbol || vocabulary.atoms.has(annotation)) {
      const term = component(symbol || annotation, sign, vocabulary);
      if (typeof term === 'string') return term;
      terms.push(term);
    }
    if (annotation) terms.push({ power: 1 });
    for (; signs.length && take(/\)/y); signs.pop()) if (take(ANNOTATION)) terms.push({ power: 1 });
    if (at === code.length) return signs.length ? 'a bracket is never closed' : terms;
    const operator = take(/[./]/y);
    if (!operator) return unexpectedInCode(code, at);
    sign = (signs[signs.length - 1] ?? 1) * (operator === '/' ? -1 : 1);
  }
}

function component(symbol: string, sign: number, vocabulary: Vocabulary): CodeTerm | string {
  if (/^\d+$/.test(symbol)) return { number: symbol, power: sign };
  const [, name = '', exponent = '1'] = /^(.*?)([+-]?\d+)?$/.exec(symbol) ?? [];
  const term = termFor(name, sign * Number(exponent), vocabulary);
  if (term) return term;
  if (/^\d*$/.test(name)) return `${show(symbol)} is no number: a power of ten is written as in 10*3`;
  const [, digits, rest = ''] = /^(\d+)(.*)$/.exec(name) ?? [];
  if (digits && termFor(rest, 1, vocabulary)) return `a number needs a dot before its unit, as in ${digits}.${rest}`;
  const prefix = [...vocabulary.prefixes.keys()].find(
    (each) => name.startsWith(each) && vocabulary.atoms.has(name.slice(each.length)),
  );
  return `${show(name)} is not a unit${prefix ? `, as ${show(name.slice(prefix.length))} takes no prefix` : ''}`;
}

function unexpectedInCode(code: string, at: number): string {
  return at < code.length ? `${show(code.charAt(at))} is not expected here` : 'a unit is missing at the end';
}

function writeUcum(terms: readonly CodeTerm[]): string | undefined {
  if (terms.some(({ number, power }) => number && Math.abs(power) !== 1)) return undefined;
  const text = (term: CodeTerm): string => nameOf(term) + (Math.abs(term.power) === 1 ? '' : Math.abs(term.power));
  const above = terms.filter(({ power }) => power > 0).map(text);
  const below = terms.filter(({ power }) => power < 0).map(text);
  return [above.join('.'), ...below].join('/') || '1';
}
