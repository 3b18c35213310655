import { TOTALS } from '../diagnostics/limits.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Amendment } from '../read/keys/document.js';
import { PREFIXES } from '../read/prefixes.js';
import { compare, expand } from '../runtime/exact/ratio.js';
import type { ResolvedUnit, Spelling, Spellings } from './catalogue.js';
import type { Group } from './documents-by-dimension.js';
import { memberNamed, type UnitsById } from './find-member.js';
import { isPlain } from './relation.js';
import { countSpellings, respelled, spelling, withPrefix, withSpellings } from './spellings.js';
import { translationsOf } from './translations.js';

type Member = ResolvedUnit | undefined;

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
    bcp47: said.bcp47?.value ?? unit.bcp47,
    codes,
    translations: translationsOf(unit, said, problems),
  };
}

/** Applies a dimension's amendments in order. A new symbol or name reaches the units that prefixes made. */
export function amendUnits({ name, documents }: Group, units: Map<string, Member>, problems: Problems): void {
  const prefixed = new Map<string | undefined, string[]>();
  for (const [id, unit] of units) {
    const siblings = prefixed.get(unit?.parent) ?? [];
    siblings.push(id);
    prefixed.set(unit?.parent, siblings);
  }
  for (const [id, said] of documents.flatMap(({ amend }) => amend ?? [])) {
    const unit = memberNamed(id, name, units, problems);
    if (!unit) continue;
    const renamed = withOwnSpellings(unit, said.symbol && spelling(said.symbol), said.names?.map(spelling));
    const spellings = withSpellings(renamed.spellings, said);
    // An amendment copies the unit's lists, so they count again.
    countSpellings(spellings, problems);
    units.set(unit.id, { ...withReading(renamed, said, units, problems), spellings });
    for (const childId of (renamed !== unit && prefixed.get(unit.id)) || []) {
      const child = units.get(childId);
      if (child) units.set(childId, following(child, unit.spellings, spellings, problems));
    }
  }
}

function withOwnSpellings(unit: ResolvedUnit, symbol?: Spelling, names: readonly Spelling[] = []): ResolvedUnit {
  if (!symbol && !names.length) return unit;
  const { singular, plural } = unit.spellings;
  const formerNames = unit.formerNames ?? [singular.text, plural.text];
  return { ...unit, spellings: respelled(unit.spellings, symbol, names), formerNames };
}

/** A prefixed unit after its parent has changed. What it was given by an amendment of its own stays. */
function following(child: ResolvedUnit, before: Spellings, after: Spellings, problems: Problems): ResolvedUnit {
  const prefix = PREFIXES.get(child.id.slice(0, -before.id.text.length).toLowerCase());
  if (!prefix) return child;
  const [old, renewed] = [before, after].map((parent) => withPrefix(parent, prefix, parent.id));
  const changed = (key: 'symbol' | 'singular' | 'plural'): Spelling | undefined =>
    before[key] !== after[key] && renewed && child.spellings[key].text === old?.[key].text
      ? { ...renewed[key], place: after[key].place }
      : undefined;
  const names = [changed('singular'), changed('plural')].flatMap((name) => name ?? []);
  const unit = withOwnSpellings(child, changed('symbol'), names.length === 2 ? names : []);
  countSpellings(unit.spellings, problems);
  return unit;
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
  if (isPlain(unit) && isPlain(smaller) && compare(expand(smaller.factor), expand(unit.factor)) > 0) return smaller.id;
  return problems.error(
    subunit.place,
    `${smaller.id} cannot be the subunit of ${unit.id}`,
    'a subunit is smaller than its unit, and neither is offset, reciprocal or logarithmic',
  );
}
