// The built-in catalogue grows, and definitions that loaded before must still load. So what it adds gives way to them.
import type { Problems } from '../diagnostics/problems.js';
import type { ResolvedDimension, ResolvedUnit, Spelling, Spellings } from './catalogue.js';
import type { Draft } from './check-declarations.js';
import { takesHint } from './clashes.js';
import { formalKeys, informalKeys, nameKeys, symbolKeys } from './spellings.js';

/** What the user's units are called, in every dimension. */
export interface Claims {
  readonly ids: ReadonlySet<string>;
  readonly keys: ReadonlySet<string>;
}

export function claimsOf(drafts: ReadonlyMap<string, Draft>): Claims {
  const keys = [...drafts.values()].flatMap(({ spellings }) => [
    ...formalKeys(spellings).map(([key]) => key),
    ...spellings.informal.flatMap(symbolKeys),
  ]);
  return { ids: new Set(drafts.keys()), keys: new Set(keys) };
}

/** A built-in dimension without the `yields` units that are claimed; undefined if its standard is one of them. */
export function withoutClaimed(dimension: ResolvedDimension, claims: Claims): ResolvedDimension | undefined {
  const isClaimed = ({ id, spellings }: ResolvedUnit): boolean =>
    claims.ids.has(id) || formalKeys(spellings).some(([key]) => claims.keys.has(key));
  const stays = (unit: ResolvedUnit): boolean => !unit.yields || !isClaimed(unit);
  if (!stays(dimension.standard)) return undefined;
  const best = new Map([...dimension.best].map(([system, units]) => [system, units.filter(stays)]));
  return { ...dimension, units: dimension.units.filter(stays), best };
}

/**
 * Built-in units without the aliases and informal spellings that the user's units in the same dimension have. Those
 * that are `taken` on purpose stay for now, and leave without a warning when `takes` is applied.
 */
export function withoutSpellingsOf(
  own: readonly Spellings[],
  builtIn: readonly ResolvedUnit[],
  taken: readonly Spelling[],
  problems: Problems,
): ResolvedUnit[] {
  const formal = new Map(
    own.flatMap((unit) => formalKeys(unit).map(([key, spelling]) => [key, { unit, spelling }] as const)),
  );
  for (const key of taken.flatMap(nameKeys)) formal.delete(key);
  const informal = new Map(own.flatMap(informalKeys));
  return builtIn.map((unit) => {
    const keeps = (keys: string[]): boolean => {
      const rival = keys.map((key) => formal.get(key)).find((found) => found);
      if (!rival) return true;
      const { text, place } = rival.spelling;
      const hint = `if that is meant, ${takesHint(text, rival.unit.id.text)}`;
      problems.warn(place, `${JSON.stringify(text)} no longer means ${unit.id}, whose alias it was`, hint);
      return false;
    };
    const { spellings } = unit;
    const isFree = (spelling: Spelling): boolean => !informal.has(`informal ${symbolKeys(spelling)}`);
    return {
      ...unit,
      spellings: {
        ...spellings,
        otherSymbols: spellings.otherSymbols.filter((alias) => keeps(symbolKeys(alias))),
        otherNames: spellings.otherNames.filter((alias) => keeps(nameKeys(alias))),
        informal: spellings.informal.filter(isFree),
      },
    };
  });
}
