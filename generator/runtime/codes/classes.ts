// Between a system's codes and a module's classes, in both directions.

import { nameLength, spelled } from '../lookup/expressions/compose.js';
import { parseExpression } from '../lookup/expressions/grammar.js';
import { declaredUnits } from '../lookup/matching/declared-unit.js';
import { ambiguous, bestRanked } from '../lookup/matching/disambiguate.js';
import { knownReadings } from '../lookup/matching/readings.js';
import { isComposed, isDeclared } from '../lookup/registry/compatible.js';
import type { Composed, Index } from '../lookup/registry/registry.js';
import { normalize } from '../lookup/registry/spelling.js';
import type { UnitClass } from '../unit.js';
import { composeCode, hasComment, keyOfTerms, sameMeasure, symbolOfTerms, termsOf } from './compose-code.js';
import { composedOf } from './sense-reading.js';
import type { CodeTable } from './table.js';
import type { CodeTerm, Vocabulary } from './vocabulary.js';

export interface Classes {
  /** The class of a code, however its terms are arranged. */
  classFor(code: string, terms: readonly CodeTerm[]): UnitClass | undefined;
  /** The terms in the module's symbols, if each has one. */
  symbolFor(terms: readonly CodeTerm[]): string | undefined;
  codeFor(unit: unknown): string | undefined;
}

export function linkClasses(index: Index, rows: CodeTable['units'], vocabulary: Vocabulary): Classes {
  const byId = new Map([...index.dimensions.values()].flatMap(({ units }) => units.map((unit) => [unit.id, unit])));
  const written = new Map(rows.map(([id, code]) => [id, code]));
  // Reversed, so that the first row with a code has it.
  const owners = new Map(rows.flatMap(([id, ...codes]) => codes.map((code) => [code, id] as const)).reverse());
  const key = (terms: readonly CodeTerm[]): string => keyOfTerms(terms, (atom) => owners.get(atom));
  let byKey: Map<string, string> | undefined;

  const keyed = (): Map<string, string> =>
    new Map(
      [...owners].flatMap(([code, id]) => {
        const terms = vocabulary.grammar?.read(code, vocabulary);
        return Array.isArray(terms) && !hasComment(terms) ? [[key(terms), id] as const] : [];
      }),
    );

  const classFor = (code: string, terms: readonly CodeTerm[]): UnitClass | undefined => {
    if (!owners.has(code)) byKey ??= keyed();
    return byId.get(owners.get(code) ?? byKey?.get(key(terms)) ?? '');
  };

  const symbolFor = (terms: readonly CodeTerm[]): string | undefined => {
    const units = terms.map(({ prefix = '', atom }) => atom && classFor(prefix + atom, [{ prefix, atom, power: 1 }]));
    const factors = units.flatMap((unit, at) => (unit ? [[unit.symbol, terms[at]?.power ?? 1] as const] : []));
    return factors.length === terms.length ? symbolOfTerms(factors) : undefined;
  };

  /** Another module's class may have the id of one of ours, and another size. */
  const codeOfClass = ({ id, factor, offset, dimension }: UnitClass): string | undefined => {
    const ours = byId.get(id);
    return ours?.dimension === dimension && ours.factor === factor && ours.offset === offset
      ? written.get(id)
      : undefined;
  };

  const codeOfExpression = (text: string, reading: Composed): string | undefined => {
    const terms = parseExpression(normalize(text), (source, start) => nameLength(index, source, start));
    if (!vocabulary.grammar || !Array.isArray(terms)) return listedAs(reading, vocabulary);
    let at = 0;
    const factors = terms.map(({ text: word, value, power }) => {
      if (value) return /^\d+$/.test(word) ? [{ number: word, power }] : undefined;
      const source = reading.sources[at++];
      const meant = spelled(index, word).find(({ dimension }) => dimension === source);
      return termsOf(meant && codeOfClass(meant.unit), power, vocabulary);
    });
    return composeCode(factors, reading.measure, vocabulary);
  };

  const codeFor = (input: unknown): string | undefined => {
    const readings = bestRanked(knownReadings(index, input));
    const codes = readings.map((reading) =>
      isDeclared(reading) ? codeOfClass(reading.unit) : codeOfExpression(`${input}`, reading),
    );
    if (codes.some((code) => code !== codes[0])) throw ambiguous(input, readings);
    if (codes[0] || !readings.every(isComposed)) return codes[0];
    const [equal, rival] = declaredUnits(index, input, readings, []);
    return equal && !rival ? codeOfClass(equal.unit) : undefined;
  };

  return { classFor, symbolFor, codeFor };
}

/** The first code of a list with the size of an expression, and factors of the same dimensions. */
function listedAs(reading: Composed, { atoms }: Vocabulary): string | undefined {
  const build = ({ shape, sources }: Composed): string =>
    `${[...shape].sort()} ${sources.map(({ name }) => name).sort()}`;
  return [...atoms].find(
    ([, { sense }]) =>
      !sense.curve && sameMeasure(sense.measure, reading.measure) && build(composedOf(sense)) === build(reading),
  )?.[0];
}
