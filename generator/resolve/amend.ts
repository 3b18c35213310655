import { TOTALS } from '../diagnostics/limits.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Amendment } from '../read/format.js';
import { compare, expand } from '../runtime/exact/ratio.js';
import type { ResolvedUnit, Spelling, Spellings } from './catalogue.js';
import { memberNamed, type UnitsById } from './find-member.js';
import { countSpellings, withSpellings } from './spellings.js';

/** A unit with what a declaration or an amendment says about reading it, beyond its spellings. */
export function withReading(unit: ResolvedUnit, said: Amendment, members: UnitsById, problems: Problems): ResolvedUnit {
  const systems = [...new Set([...(unit.systems ?? []), ...(said.systems ?? []).map(({ value }) => value)])];
  const codes = codesOf(unit, said);
  problems.spend(TOTALS.listed, systems.length + [...codes.values()].flat().length, said.place);
  return {
    ...unit,
    subunit: subunitOf(unit, said, members, problems) ?? unit.subunit,
    systems,
    iso8601: said.iso8601 ? { text: said.iso8601.value, place: said.iso8601.place } : unit.iso8601,
    codes,
  };
}

export function amended(unit: ResolvedUnit, said: Amendment, members: UnitsById, problems: Problems): ResolvedUnit {
  const spellings: Spellings = withSpellings(unit.spellings, said);
  // An amendment copies the unit's lists, so they count again.
  countSpellings(spellings, problems);
  return { ...withReading(unit, said, members, problems), spellings };
}

/** A duration must not be read in one unit where the writer meant another. */
export function checkDesignators(units: readonly (ResolvedUnit | undefined)[], problems: Problems): void {
  const owners = new Map<string, ResolvedUnit>();
  for (const unit of units) {
    if (!unit?.iso8601) continue;
    const { text, place } = unit.iso8601;
    const first = owners.get(text);
    if (!first) owners.set(text, unit);
    else {
      const message = `the designator ${text} is used by both ${first.id} and ${unit.id}`;
      problems.error(place, message, 'remove one', first.iso8601?.place);
    }
  }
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
