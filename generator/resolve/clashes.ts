// Two units with one id, or one spelling. The error stands at the author's line, and says what to write there.
import type { Place, Problems } from '../diagnostics/problems.js';
import type { ResolvedDimension, ResolvedUnit, Spelling, Spellings } from './catalogue.js';
import type { Group } from './documents-by-dimension.js';
import { formalKeys, informalKeys } from './spellings.js';

type Use = readonly [unit: Spellings, spelling: Spelling];

export function reportRepeatedId(id: string, place: Place, first: Place, problems: Problems): void {
  problems.error(
    place,
    `the unit id ${id} is used twice`,
    'ids name the classes of one module, so rename or remove one',
    first,
  );
}

export function reportBuiltInId({ id }: ResolvedUnit, home: ResolvedDimension, place: Place, problems: Problems): void {
  const hint =
    id === home.standard.id
      ? 'it is the standard, and cannot be left out; choose another id'
      : `to replace it, write \`without: [${id}]\` beside \`extend: ${home.name}\`; or choose another id`;
  problems.error(place, `${id} is already a built-in unit of ${home.name}`, hint);
}

/** Reports each pair of units in one dimension that share a formal spelling, or an informal one that nothing outranks. */
export function checkSpellings(
  group: Group,
  units: readonly { readonly spellings: Spellings }[],
  problems: Problems,
): void {
  const owners = new Map<string, Use>();
  const formal = new Set(units.flatMap(({ spellings }) => formalKeys(spellings).map(([key]) => `informal ${key}`)));
  for (const { spellings: unit } of units) {
    const keys = [...formalKeys(unit), ...informalKeys(unit).filter(([key]) => !formal.has(key))];
    const rivals = new Set([unit]);
    for (const [key, used] of keys) {
      const first = owners.get(key);
      if (!first) owners.set(key, [unit, used]);
      else if (!rivals.has(first[0]) && first[0].id.text !== unit.id.text) {
        rivals.add(first[0]);
        reportSharedSpelling(group, first, [unit, used], problems);
      }
    }
  }
}

function reportSharedSpelling({ name, builtIn }: Group, first: Use, second: Use, problems: Problems): void {
  const isBuiltIn = ([, { place }]: Use): boolean =>
    !!builtIn?.units.some(({ spellings }) => spellings.id.place.source === place.source);
  const [theirs, [unit, { text, place }]] = isBuiltIn(second) ? [second, first] : [first, second];
  const [owner, had] = theirs;
  const message = `the spelling ${JSON.stringify(text)} is used by both ${owner.id.text} and ${unit.id.text}`;
  if (!isBuiltIn(theirs)) {
    problems.error(place, message, `within ${name}, a spelling belongs to one unit`, had.place);
    return;
  }
  const ways = [
    ...(had === owner.id ? [] : [`to move the spelling, ${takesHint(text, unit.id.text)}`]),
    ...(owner.id.text === builtIn?.standard.id
      ? []
      : [`to leave the other unit out, write \`without: [${owner.id.text}]\``]),
  ];
  problems.error(place, message, ways.join('; ') || 'choose another spelling');
}

export function takesHint(spelling: string, taker: string): string {
  const written = /^\p{L}[\p{L}\d /]*$/u.test(spelling) ? spelling : JSON.stringify(spelling);
  return `write \`${taker}: { takes: [${written}] }\` under \`amend\``;
}
