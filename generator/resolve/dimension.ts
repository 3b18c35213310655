import type { Problems } from '../diagnostics/problems.js';
import type { Text } from '../read/tree.js';
import { compare, expand } from '../runtime/exact/ratio.js';
import { TRAITS, type Trait } from '../runtime/lookup/registry/traits.js';
import { amendUnits, checkDesignators, withReading } from './amend.js';
import type { Catalogue, ResolvedDimension, ResolvedUnit } from './catalogue.js';
import type { Draft } from './check-declarations.js';
import { checkSpellings } from './clashes.js';
import type { Group } from './documents-by-dimension.js';
import { memberNamed, type UnitsById } from './find-member.js';
import { impliedTraits, implyBcp47 } from './implied.js';
import { isPlain } from './relation.js';
import type { Gathered } from './spelling-move.js';
import { spelling } from './spellings.js';
import { resolveTolerances, resolveUsages } from './usages.js';
import { withoutSpellingsOf } from './user-overrides.js';

/** Puts a dimension together from the user's units, and any of those of the built-in `catalogue`. */
export function assemble(
  { group, units: members }: Gathered,
  drafts: readonly Draft[],
  catalogue: Catalogue,
  problems: Problems,
): ResolvedDimension | undefined {
  const { name, builtIn, documents } = group;
  const traits = traitsOf(group, members);
  if (traits.includes('points')) implyBcp47(members);
  const sound = [...members.values()].flatMap((unit) => unit ?? []);
  checkSpellings(group, [...sound, ...drafts.filter(({ id }) => !members.get(id))], problems);
  checkDesignators(sound, problems);
  const best = bestLists(group, members, problems);
  const usages = resolveUsages(group, members, problems);
  const standard = members.get(group.standard ?? '');
  if (!standard) return undefined;
  const joined = (key: 'description' | 'source'): string | undefined =>
    [builtIn?.[key], ...documents.map((document) => document[key]?.value)].filter((text) => text).join('\n') ||
    undefined;
  return {
    name,
    description: joined('description'),
    source: joined('source'),
    origins: [...new Set([...(builtIn?.origins ?? []), ...documents.map(({ place }) => stem(place.source.path))])],
    standard,
    units: [standard, ...sound.filter((unit) => unit !== standard)],
    best,
    usages,
    tolerances: resolveTolerances(group, usages, problems),
    homographs: homographsOf(group),
    kind: kindOf(group, problems),
    traits,
    own: new Set(drafts.map(({ id }) => id)),
    builtIn: builtIn && catalogue.dimensions.get(name),
  };
}

function traitsOf({ name, builtIn, documents }: Group, members: Gathered['units']): Trait[] {
  const traits = new Set([
    ...impliedTraits(name, members),
    ...(builtIn?.traits ?? []),
    ...documents.flatMap(({ traits = [] }) => traits.map(({ value }) => value)),
  ]);
  return TRAITS.filter((trait) => traits.has(trait));
}

function homographsOf({ builtIn, documents }: Group): string[] {
  const declared = documents.flatMap(({ homographs = [] }) => homographs.map(({ value }) => value));
  return [...new Set([...(builtIn?.homographs ?? []), ...declared])];
}

function kindOf({ name, builtIn, documents }: Group, problems: Problems): Map<string, string> {
  const kinds = new Map(builtIn?.kind);
  for (const [family, { value, place }] of documents.flatMap(({ kind }) => kind ?? [])) {
    const first = kinds.get(family.value) ?? value;
    if (first === value) kinds.set(family.value, value);
    else problems.error(place, `${name} is already { ${family.value}: ${first} }`, 'a dimension is one of a family');
  }
  return kinds;
}

export function gatherUnits(
  group: Group,
  drafts: readonly Draft[],
  resolved: ReadonlyMap<string, ResolvedUnit>,
  problems: Problems,
): Gathered {
  const own = drafts.map(({ spellings }) => spellings);
  const amendments = group.documents.flatMap(({ amend = [] }) => amend);
  const taken = amendments.flatMap(([, { takes = [] }]) => takes.map(spelling));
  const kept = withoutSpellingsOf(own, group.builtIn?.units ?? [], taken, problems);
  const members = new Map<string, ResolvedUnit | undefined>([
    ...kept.map((unit) => [unit.id, unit] as const),
    ...drafts.map(({ id }) => [id, resolved.get(id)] as const),
  ]);
  for (const { id, declaration, prefixed } of drafts) {
    const unit = members.get(id);
    if (unit && !prefixed) members.set(id, withReading(unit, declaration, members, problems));
  }
  amendUnits(group, members, problems);
  return { group, units: members };
}

function bestLists(
  { name, builtIn, documents }: Group,
  members: UnitsById,
  problems: Problems,
): Map<string, ResolvedUnit[]> {
  const lists = new Map<string, Set<ResolvedUnit>>();
  const add = (system: string, unit: ResolvedUnit | undefined): void => {
    if (unit) lists.set(system, (lists.get(system) ?? new Set<ResolvedUnit>()).add(unit));
  };
  for (const [system, units] of builtIn?.best ?? []) for (const { id } of units) add(system, members.get(id));
  for (const [system, ids] of documents.flatMap((document) => document.best ?? [])) {
    for (const id of ids)
      add(system.value, candidate(id, ids.length === 1 && !lists.has(system.value), name, members, problems));
  }
  return new Map(
    [...lists].map(([system, units]) => [
      system,
      [...units].sort((a, b) => compare(expand(b.factor), expand(a.factor))),
    ]),
  );
}

function candidate(
  id: Text,
  isAlone: boolean,
  dimension: string,
  members: UnitsById,
  problems: Problems,
): ResolvedUnit | undefined {
  const unit = memberNamed(id, dimension, members, problems);
  if (isAlone || !unit || isPlain(unit)) return unit;
  return problems.error(
    id.place,
    `${id.value} has no size to be sorted by`,
    'an offset, reciprocal or logarithmic unit must be the only one of its system',
  );
}

/** Output must not depend on where the generator runs, or on `.yml` against `.yaml`. */
function stem(path: string): string {
  return path
    .slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
    .replace(/\.ya?ml$/i, '')
    .normalize('NFC');
}
