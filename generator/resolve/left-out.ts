// `only` and `without`: the built-in units that a dimension comes into the module with.
import { didYouMean } from '../diagnostics/hint.js';
import { TOTALS } from '../diagnostics/limits.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Text } from '../read/tree.js';
import type { Usages } from '../runtime/lookup/registry/registry.js';
import type { Catalogue, ResolvedDimension, ResolvedUnit, Spelling } from './catalogue.js';
import { sizeInStandard } from './definition.js';
import type { Group } from './documents-by-dimension.js';
import { isPlain } from './relation.js';
import { formalKeys, symbolKeys } from './spellings.js';
import { unitsSpelt } from './units.js';

/** The group without the built-in units that its documents leave out. */
export function withChosenUnits(group: Group, catalogue: () => Catalogue, problems: Problems): Group {
  const { builtIn, documents } = group;
  const [only, without] = [
    documents.flatMap((each) => each.only ?? []),
    documents.flatMap((each) => each.without ?? []),
  ];
  const hasOnly = documents.some((each) => each.only);
  if (!hasOnly && !documents.some((each) => each.without)) return group;
  problems.spend(TOTALS.listed, only.length + without.length, (only[0] ?? without[0])?.place);
  if (!builtIn) {
    const place = (only[0] ?? without[0] ?? documents[0])?.place;
    const hint = 'they go beside extend, with a built-in dimension; to leave out a unit of your own, remove it';
    if (group.name) problems.error(place, `only and without choose built-in units, and ${group.name} has none`, hint);
    return group;
  }
  const own = new Set(documents.flatMap(({ units = [] }) => units.map(([id]) => id.value)));
  for (const id of [...only.filter(({ value }) => !own.has(value)), ...without])
    checkId(id, builtIn, catalogue(), problems);
  for (const { place } of without.filter(({ value }) => value === builtIn.standard.id)) {
    const hint = 'every other unit is measured against it; to choose another, declare a dimension of your own';
    problems.error(place, `${builtIn.standard.id} is the standard of ${builtIn.name}, and cannot be left out`, hint);
  }
  const [wanted, unwanted] = [new Set(only.map(({ value }) => value)), new Set(without.map(({ value }) => value))];
  const stays = (id: string): boolean =>
    id === builtIn.standard.id || ((!hasOnly || wanted.has(id)) && !unwanted.has(id));
  return { ...group, builtIn: keeping(builtIn, stays) };
}

function checkId({ value, place }: Text, dimension: ResolvedDimension, catalogue: Catalogue, problems: Problems): void {
  const home = catalogue.units.get(value)?.dimension;
  if (home === dimension.name) return;
  const spelt = problems.offersHints ? unitsSpelt(value, dimension.units, problems)[0] : undefined;
  const close = home
    ? `it is a unit of ${home}`
    : spelt
      ? `did you mean ${spelt}?`
      : didYouMean(problems, value, () => dimension.units.map(({ id }) => id));
  const hint = close ?? `\`unitsmith list ${dimension.name}\` shows the ids`;
  problems.error(place, `${value} is not a built-in unit of ${dimension.name}`, hint);
}

/** Nothing that stays may name a unit that goes, since a unit of the user's may then take its id. */
function keeping(dimension: ResolvedDimension, stays: (id: string) => boolean): ResolvedDimension {
  const gone = dimension.units.filter(({ id }) => !stays(id));
  const goneIds = new Set(gone.map(({ id }) => id));
  const goneKeys = new Set(gone.flatMap(({ spellings }) => formalKeys(spellings).map(([key]) => key)));
  // `gal` is informal for the imperial gallon. It must not come to mean that just because the US gallon is left out.
  const wasHidden = (spelling: Spelling): boolean => symbolKeys(spelling).some((key) => goneKeys.has(key));
  const adjusted = (unit: ResolvedUnit): ResolvedUnit => {
    const { spellings, subunit = '', definedBy } = unit;
    const informal = spellings.informal.filter((each) => !wasHidden(each));
    const ambiguous = [...spellings.ambiguous, ...spellings.informal.filter(wasHidden)];
    const namesGone = isPlain(unit) && definedBy.some((id) => goneIds.has(id));
    return {
      ...unit,
      spellings: { ...spellings, informal, ambiguous },
      subunit: goneIds.has(subunit) ? undefined : unit.subunit,
      definition: namesGone ? sizeInStandard(unit, dimension.standard) : unit.definition,
    };
  };
  return {
    ...dimension,
    units: dimension.units.filter(({ id }) => stays(id)).map(adjusted),
    best: new Map([...dimension.best].map(([system, units]) => [system, units.filter(({ id }) => stays(id))])),
    usages: usagesKeeping(dimension.usages, stays),
  };
}

function usagesKeeping(usages: Usages, stays: (id: string) => boolean): Usages {
  const kept = Object.entries(usages).flatMap(([usage, lists]) => {
    const shorter = Object.entries(lists)
      .map(([regions, list]) => [regions, list.filter(({ units }) => units.every(stays))] as const)
      .filter(([, list]) => list.some(({ written }) => written !== false));
    return shorter.length ? [[usage, Object.fromEntries(shorter)]] : [];
  });
  return Object.fromEntries(kept);
}
