import { didYouMean } from '../diagnostics/hint.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Text } from '../read/tree.js';
import { compare, expand } from '../runtime/exact/ratio.js';
import type { ResolvedDimension, ResolvedUnit } from './catalogue.js';
import type { Draft } from './check-declarations.js';
import type { Group } from './documents-by-dimension.js';
import { checkSpellings } from './spellings.js';

/** Puts a dimension together from its built-in units, if any, and the user's. */
export function assemble(
  group: Group,
  drafts: readonly Draft[],
  resolved: ReadonlyMap<string, ResolvedUnit>,
  problems: Problems,
): ResolvedDimension | undefined {
  const { name, builtIn, documents } = group;
  checkSpellings(name, [...(builtIn?.units ?? []), ...drafts], problems);
  // A unit at fault keeps its id here, so that naming it in `best` is no second error.
  const members = new Map([
    ...(builtIn?.units ?? []).map((unit) => [unit.id, unit] as const),
    ...drafts.map(({ id }) => [id, resolved.get(id)] as const),
  ]);
  const best = new Map(builtIn?.best);
  for (const [system, ids] of documents.flatMap((document) => document.best ?? [])) {
    const units = new Set([
      ...(best.get(system.value) ?? []),
      ...ids.flatMap((id) => candidate(id, name, members, problems) ?? []),
    ]);
    if (units.size)
      best.set(
        system.value,
        [...units].sort((a, b) => compare(expand(b.factor), expand(a.factor))),
      );
  }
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
    units: [standard, ...[...members.values()].flatMap((unit) => (unit && unit !== standard ? [unit] : []))],
    best,
  };
}

function candidate(
  id: Text,
  dimension: string,
  members: ReadonlyMap<string, ResolvedUnit | undefined>,
  problems: Problems,
): ResolvedUnit | undefined {
  if (!members.has(id.value)) {
    return problems.error(
      id.place,
      `${id.value} is not a unit of ${dimension}`,
      didYouMean(problems, id.value, () => members.keys()) ?? 'declare it under units',
    );
  }
  const unit = members.get(id.value);
  if (!(unit?.offset || unit?.reciprocal || unit?.log)) return unit;
  return problems.error(
    id.place,
    `${id.value} has no size to be sorted by`,
    'best takes no offset, reciprocal or logarithmic units',
  );
}

/** Output must not depend on where the generator runs, or on `.yml` against `.yaml`. */
function stem(path: string): string {
  return path
    .slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
    .replace(/\.ya?ml$/i, '')
    .normalize('NFC');
}
