// A unit's claim to a code: checked against what the code already means, and against other claims.
import { TOTALS } from '../../diagnostics/limits.js';
import type { Place } from '../../diagnostics/problems.js';
import { hasComment, keyOfTerms } from '../../runtime/codes/compose-code.js';
import { meaningOfCode } from '../../runtime/codes/meaning.js';
import { type Atom, nameOf, type Sense, type Vocabulary } from '../../runtime/codes/vocabulary.js';
import { digitCount, type Measure, multiply, sameRatio, scalar, signature } from '../../runtime/exact/measure.js';
import { expand, ONE, toNumber } from '../../runtime/exact/ratio.js';
import type { Ratio } from '../../runtime/unit.js';
import type { CodeClaim, ResolvedUnit, Spelling } from '../catalogue.js';
import { type Scope, senseOfUnit } from './entries.js';

/** A code system while it is being put together. */
export interface SystemDraft extends Vocabulary {
  readonly prefixes: Map<string, Ratio>;
  readonly atoms: Map<string, Atom>;
  readonly aliases: Map<string, string>;
  /** By code, in the order made. */
  readonly claims: Map<string, CodeClaim>;
  /** The claims that came with a built-in system, which give way to the user's. */
  readonly inherited: ReadonlySet<CodeClaim>;
  /** The base dimensions that the system has sizes in. */
  readonly bases: Set<string>;
  /** For a dimension that rests on other base dimensions, the first of its units to have a code that has a size. */
  readonly links: Map<string, { readonly claim: CodeClaim; readonly ratio: Measure }>;
}

/** How far a unit with `exact: false` may be from its code. */
const TOLERANCE = 1e-4;

/**
 * What tells one unit from another. The unit's object will not do, since each amendment makes a copy, and nor will
 * the text of its id, since a user's `CUP` is not the built-in `CUP`. The spelling of the id is one object for each.
 */
export function identityOf(unit: ResolvedUnit): Spelling {
  return unit.spellings.id;
}

export function claimCode(system: SystemDraft, code: string, place: Place, unit: ResolvedUnit, scope: Scope): void {
  const { problems } = scope;
  const claim: CodeClaim = { code, place, unit };
  const rival = system.claims.get(code);
  if (rival && identityOf(rival.unit) === identityOf(unit)) return;
  if (rival && !system.inherited.has(rival)) {
    reportClash(system, claim, rival, scope);
    return;
  }
  // A unit that claims a deprecated code has it in its own right.
  system.aliases.delete(code);
  const sense = senseOfUnit(unit, scope);
  const meaning = meaningOfCode(code, system);
  if (typeof meaning === 'string' || !meaning.terms.some(nameOf)) {
    // A comment alone, such as {tablet}, is how a grammar lets a unit of one's own be named.
    if (meaning && typeof meaning === 'string')
      problems.warn(
        place,
        `${system.name} cannot read the code ${code}: ${meaning}`,
        `here it means ${unit.id}, unchecked`,
      );
    system.atoms.set(code, { sense });
  } else {
    problems.spend(TOTALS.digits, meaning.terms.length * digitCount(meaning.sense.measure.size), place);
    if (!fitsCode(system, claim, sense, meaning.sense, scope)) return;
    if (!system.grammar) system.atoms.set(code, { sense });
    const lost = rival && scope.units.get(rival.unit.id);
    if (lost && lost.id !== unit.id && scope.isInModule(lost))
      problems.warn(place, `the ${system.name} code ${code} no longer means ${lost.id}`);
  }
  system.claims.delete(code);
  system.claims.set(code, claim);
}

function fitsCode(system: SystemDraft, claim: CodeClaim, ours: Sense, theirs: Sense, { problems }: Scope): boolean {
  const { code, place, unit } = claim;
  const refuse = (why: string, related?: Place): boolean =>
    !!problems.error(place, `the ${system.name} code ${code} ${why}`, 'correct the code or the unit', related);
  const ratio = multiply(theirs.measure, ours.measure, -1);
  // Nothing relates a base dimension of the user's to the system's. Its units can still be held to each other.
  const isForeign = [...ours.measure.exponents.keys()].some((base) => !system.bases.has(base));
  if (ratio && isForeign && !system.links.has(unit.dimension)) system.links.set(unit.dimension, { claim, ratio });
  const link = isForeign ? system.links.get(unit.dimension) : undefined;
  const gap = ratio && multiply(ratio, link?.ratio ?? scalar(), -1);
  const given = link ? `, given that ${link.claim.code} is ${link.claim.unit.id}` : '';
  if (!gap || gap.exponents.size) {
    const [is, needs] = [theirs, ours].map(({ measure }) => signature(measure.exponents));
    return refuse(link ? `is of another dimension than ${unit.id}${given}` : `is ${is}, but ${unit.id} is ${needs}`);
  }
  const times = toNumber(expand(gap.size));
  if (!sameRatio(gap.size, ONE) && (unit.exact || Math.abs(times - 1) > TOLERANCE))
    return refuse(`is ${Number(times.toPrecision(12))} times the size of ${unit.id}${given}`);
  const sameCurve = (['offset', 'base', 'multiplier'] as const).every((key) => {
    const [a, b] = [ours.curve?.[key], theirs.curve?.[key]];
    return a && b ? sameRatio(a, b) : a === b;
  });
  return sameCurve || refuse(`has the size of ${unit.id}, but another zero or scale`);
}

/** Codes such as `m/s` and `m.s-1` are one code. Gives the claims that are left, by that key. */
export function checkSynonyms(system: SystemDraft, scope: Scope): Map<string, CodeClaim> {
  const claims = new Map<string, CodeClaim>();
  for (const claim of system.claims.values()) {
    const key = keyFor(system, claim.code);
    const rival = key && claims.get(key);
    if (rival && !system.inherited.has(rival) && identityOf(rival.unit) !== identityOf(claim.unit))
      reportClash(system, claim, rival, scope);
    else if (key) claims.set(key, claim);
  }
  return claims;
}

export function keyFor(system: SystemDraft, code: string): string | undefined {
  const terms = system.grammar?.read(code, system);
  return Array.isArray(terms) && !hasComment(terms)
    ? keyOfTerms(terms, (atom) => system.claims.get(atom)?.unit.id)
    : undefined;
}

function reportClash({ name }: SystemDraft, { code, place, unit }: CodeClaim, rival: CodeClaim, scope: Scope): void {
  const message = `the ${name} code ${code} is used by both ${rival.unit.id} and ${unit.id}`;
  scope.problems.error(place, message, 'a code belongs to one unit', rival.place);
}
