// Codes for the units that have none of their own, made from the codes of their parts.

import { MAX_NAME_LENGTH } from '../../read/keys/text-rules.js';
import { PREFIXES } from '../../read/prefixes.js';
import { composeCode, termsOf } from '../../runtime/codes/compose-code.js';
import { meaningOfCode } from '../../runtime/codes/meaning.js';
import { sameRatio } from '../../runtime/exact/measure.js';
import type { CodeClaim, ResolvedUnit, Spelling } from '../catalogue.js';
import { isPlain } from '../relation.js';
import { identityOf, keyFor, type SystemDraft } from './claims.js';
import type { Scope } from './entries.js';

/** A unit that is defined through a longer chain than this gets no code. */
const MAX_CHAIN = 16;

/** Adds to `composed`. A code is given only if it reads back as a unit of the same dimension. */
export function composeCodes(
  system: SystemDraft,
  claimed: ReadonlyMap<string, CodeClaim>,
  composed: Map<Spelling, CodeClaim>,
  units: readonly ResolvedUnit[],
  scope: Scope,
): void {
  const codes = new Map<Spelling, string | undefined>();
  for (const { unit, code } of [...system.claims.values(), ...composed.values()])
    if (!codes.has(identityOf(unit))) codes.set(identityOf(unit), code);
  const uncoded = units.filter((unit) => !codes.has(identityOf(unit)));

  const codeOf = (unit: ResolvedUnit, depth: number): string | undefined => {
    if (!codes.has(identityOf(unit)) && depth < MAX_CHAIN) {
      const partCode = (part: ResolvedUnit): string | undefined => codeOf(part, depth + 1);
      const code = isPlain(unit)
        ? (prefixed(unit, partCode, system, scope) ?? product(unit, partCode, system, scope))
        : undefined;
      codes.set(identityOf(unit), code);
    }
    return codes.get(identityOf(unit));
  };

  const made = uncoded.flatMap((unit) => {
    const code = codeOf(unit, 0);
    return code && !system.aliases.has(code) ? [{ code, unit, place: identityOf(unit).place }] : [];
  });
  const dimensionsOf = (claims: Iterable<CodeClaim>): Map<string | undefined, Set<string>> => {
    const found = new Map<string | undefined, Set<string>>();
    for (const { code, unit } of claims) {
      const key = keyFor(system, code);
      found.set(key, (found.get(key) ?? new Set<string>()).add(unit.dimension));
    }
    return found;
  };
  const [taken, wanted] = [dimensionsOf([...composed.values(), ...claimed.values()]), dimensionsOf(made)];
  for (const claim of made) {
    const key = keyFor(system, claim.code);
    const dimensions = taken.get(key) ?? wanted.get(key);
    if (dimensions?.size === 1 && dimensions.has(claim.unit.dimension)) composed.set(identityOf(claim.unit), claim);
  }
}

type CodeOf = (unit: ResolvedUnit) => string | undefined;

/** By its id, so that a `MILLISECOND` that is declared in full counts too. */
function prefixed(unit: ResolvedUnit, codeOf: CodeOf, system: SystemDraft, scope: Scope): string | undefined {
  const prefix = [...PREFIXES.values()].find(({ name }) => unit.id.startsWith(name.toUpperCase()));
  const parent = prefix && scope.units.get(unit.id.slice(prefix.name.length));
  if (parent?.dimension !== unit.dimension || !prefix) return undefined;
  const [first, ...rest] = termsOf(codeOf(parent), 1, system) ?? [];
  const [written] = [...system.prefixes].find(([, size]) => sameRatio(size, prefix.size)) ?? [];
  if (!first?.atom || first.prefix || !written || !system.atoms.get(first.atom)?.takesPrefixes) return undefined;
  return composeCode([[{ ...first, prefix: written }], rest], unit.measure, system);
}

function product(unit: ResolvedUnit, codeOf: CodeOf, system: SystemDraft, scope: Scope): string | undefined {
  const factors = unit.product?.map(([part, power]) => termsOf(codeOf(part), power, system));
  const code = factors && composeCode(factors, unit.measure, system);
  return code && code.length <= MAX_NAME_LENGTH && keepsKind(unit, code, system, scope) ? code : undefined;
}

/** A var is a volt times an ampere, but that code would not say that the power is reactive. */
function keepsKind(unit: ResolvedUnit, code: string, system: SystemDraft, scope: Scope): boolean {
  const meaning = meaningOfCode(code, system);
  const kinds = typeof meaning === 'string' ? [] : meaning.sense.factors.map(([{ kind }]) => kind ?? {});
  return [...(scope.dimensionOf(unit)?.kind ?? [])].every(([family, which]) =>
    kinds.some((kind) => kind[family] === which),
  );
}
