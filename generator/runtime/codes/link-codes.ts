// `via` for two codes.

import { signature } from '../exact/measure.js';
import { makePlan } from '../exact/plan.js';
import type { Candidates } from '../lookup/matching/disambiguate.js';
import { readingsOf } from '../lookup/matching/readings.js';
import type { Index } from '../lookup/registry/registry.js';
import { linkScales } from '../lookup/via/across-dimensions.js';
import { type ReadLink, readLinks } from '../lookup/via/links.js';
import type { UnitClass } from '../unit.js';
import { show, UnitError } from '../unit-error.js';
import { type CodePlan, incompatibleCodes, planCodes } from './convert-codes.js';
import { isMisread } from './flyweight.js';
import type { CodeMeaning } from './meaning.js';
import { composedOf } from './sense-reading.js';
import type { Vocabulary } from './vocabulary.js';

/** What linking needs of a code system. */
export interface CodeLookup {
  readonly index: Index;
  readonly vocabulary: Vocabulary;
  /** Throws if it is no code. */
  known(code: unknown): CodeMeaning;
  find(code: string): UnitClass | undefined;
}

export function planLinked(reader: CodeLookup, from: unknown, to: unknown, via: unknown): CodePlan {
  const { index, vocabulary, known } = reader;
  const [source, target] = [known(from), known(to)];
  const links = linksIn(reader, via);
  const candidates = (input: unknown, { own, sense }: CodeMeaning): Candidates => {
    // Links are in the module's dimensions, so a system's own size counts only if it is in those too.
    const isAlike = signature(own.measure.exponents) === signature(sense.measure.exponents);
    return { input, readings: [composedOf(isAlike ? own : sense, index)] };
  };
  const direct = planCodes(source.own, target.own, vocabulary);
  // Where a system counts two kinds as one, such as osmoles and moles, a link between them must not be passed over.
  if (direct && (!links.length || planCodes(source.sense, target.sense, vocabulary))) {
    // Refuses a link that can only have been meant to rescale.
    linkScales(candidates(from, target), candidates(to, target), links);
    return direct;
  }
  if (!links.length) throw incompatibleCodes([from, to], [source, target], vocabulary);
  const curved = [from, to].find((code) => known(code).sense.curve);
  if (curved) {
    const cause = `${show(curved)} is no multiple of a unit, so a product with it has no meaning`;
    throw new UnitError('incompatible-units', `Cannot convert ${show(from)} to ${show(to)} with via: ${cause}`);
  }
  const { scales } = linkScales(candidates(from, source), candidates(to, target), links);
  return { plan: makePlan(...scales), curved: undefined };
}

/** A link's unit may be a spelling or a code. Text that is both, with two meanings, is refused. */
function linksIn({ index, vocabulary, known, find }: CodeLookup, via: unknown): ReadLink[] {
  const withCode = (link: unknown): unknown => {
    const [, number, code] = (typeof link === 'string' && /^ *([\d.eE+-]+) +(\S+)$/.exec(link)) || [];
    const { value, unit } = code ? { value: Number(number), unit: code } : Object(link);
    const coded = typeof unit === 'string' && !readingsOf(index, unit).length && find(unit);
    return coded ? { value, unit: coded } : link;
  };
  const links = readLinks(index, Array.isArray(via) ? via.map(withCode) : withCode(via));
  for (const { input } of links) {
    if (typeof input !== 'string' || !find(input) || !isMisread(index, input, known(input).sense)) continue;
    throw new UnitError(
      'ambiguous-unit',
      `${show(input)} in via is one unit as a spelling and another as a ${vocabulary.name} code. Give { value, unit } with a class`,
    );
  }
  return links;
}
