import type { Problems } from '../diagnostics/problems.js';
import type { Amendment } from '../read/format.js';
import { compare, expand } from '../runtime/exact/ratio.js';
import type { ResolvedUnit, Spelling, Spellings } from './catalogue.js';
import { memberNamed, type UnitsById } from './find-member.js';
import { withSpellings } from './spellings.js';

/** A unit with what a declaration or an amendment says about reading it, beyond its spellings. */
export function withReading(unit: ResolvedUnit, said: Amendment, members: UnitsById, problems: Problems): ResolvedUnit {
  return {
    ...unit,
    subunit: subunitOf(unit, said, members, problems) ?? unit.subunit,
    systems: [...new Set([...(unit.systems ?? []), ...(said.systems ?? []).map(({ value }) => value)])],
    iso8601: said.iso8601?.value ?? unit.iso8601,
    codes: codesOf(unit, said),
  };
}

export function amended(unit: ResolvedUnit, said: Amendment, members: UnitsById, problems: Problems): ResolvedUnit {
  const spellings: Spellings = withSpellings(unit.spellings, said);
  return { ...withReading(unit, said, members, problems), spellings };
}

function codesOf(unit: ResolvedUnit, { codes = [] }: Amendment): Map<string, readonly Spelling[]> {
  const all = new Map(unit.codes);
  for (const [{ value: system }, added] of codes) {
    all.set(system, [...(all.get(system) ?? []), ...added.map(({ value, place }) => ({ text: value, place }))]);
  }
  return all;
}

function subunitOf(
  unit: ResolvedUnit,
  { subunit }: Amendment,
  members: UnitsById,
  problems: Problems,
): string | undefined {
  const smaller = subunit && memberNamed(subunit, unit.dimension, members, problems);
  if (!subunit || !smaller) return undefined;
  const isPlain = [unit, smaller].every(({ offset, reciprocal, log }) => !(offset || reciprocal || log));
  if (isPlain && compare(expand(smaller.factor), expand(unit.factor)) > 0) return smaller.id;
  return problems.error(
    subunit.place,
    `${smaller.id} cannot be the subunit of ${unit.id}`,
    'a subunit is smaller than its unit, and neither is offset, reciprocal or logarithmic',
  );
}
