// A unit that names no plural gets the regular English one: boxes, candies, parts per million.
import type { Problems } from '../diagnostics/problems.js';
import type { ResolvedUnit, Spelling, Spellings } from './catalogue.js';
import type { Gathered } from './spelling-move.js';
import { countListed, formalKeys, nameKeys } from './spellings.js';

/** The noun is the last word before any `per` or `of`. */
function regularPlural(singular: string): string {
  const [, noun = singular, rest = ''] = /^(.+?)( (?:per|of) .+)$/.exec(singular) ?? [];
  if (/(?:[sxz]|[cs]h)$/.test(noun)) return `${noun}es${rest}`;
  return `${noun.replace(/(?<=[b-df-hj-np-tv-z])y$/, 'ie')}s${rest}`;
}

/**
 * Changes a default plural such as `boxs` to `boxes`. The first is still read, since released definitions had it. This
 * runs when every other spelling is settled, so that the new plural takes nothing from any unit, and makes none ambiguous.
 */
export function settlePlurals(dimensions: readonly Gathered[], problems: Problems): void {
  const changing = dimensions.flatMap(({ units }) =>
    [...units.values()].flatMap((unit) => {
      const { singular, plural } = unit?.spellings ?? {};
      const regular = singular && plural?.isDefault && { text: regularPlural(singular.text), place: plural.place };
      return unit && regular && regular.text !== plural.text ? [{ units, unit, regular }] : [];
    }),
  );
  if (!changing.length) return;
  const owners = ownersByKey(dimensions);
  // `bus per hour` and `buse per hour` come to one plural, which only one unit of a dimension can have.
  const given = new Set<string>();
  for (const { units, unit, regular } of changing) {
    const inDimension = `${unit.dimension} ${nameKeys(regular).at(-1)}`;
    if (given.has(inDimension)) continue;
    if (nameKeys(regular).some((key) => [...(owners.get(key) ?? [])].some((id) => id !== unit.id))) continue;
    given.add(inDimension);
    countListed(regular.text.length, regular.place, problems);
    units.set(unit.id, { ...unit, spellings: withPlural(unit.spellings, regular) });
  }
}

/** The ids of at most two units that have each spelling, formally or not. */
function ownersByKey(dimensions: readonly Gathered[]): Map<string, Set<string>> {
  const owners = new Map<string, Set<string>>();
  const units = dimensions.flatMap(({ units }) =>
    [...units.values()].flatMap((unit): ResolvedUnit[] => (unit ? [unit] : [])),
  );
  for (const { id, spellings } of units) {
    const loose = [...spellings.informal, ...spellings.ambiguous].flatMap(nameKeys);
    for (const key of [...formalKeys(spellings).map(([key]) => key), ...loose]) {
      const ids = owners.get(key) ?? new Set<string>();
      if (ids.size < 2) owners.set(key, ids.add(id));
    }
  }
  return owners;
}

function withPlural(spellings: Spellings, plural: Spelling): Spellings {
  const others = spellings.otherNames.filter(({ text }) => text !== plural.text);
  return { ...spellings, plural, otherNames: [...others, spellings.plural] };
}
