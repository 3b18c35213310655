// What the record holds about a module. The recorder and the tests look through these same functions.

const WRITTEN_VALUES = [1, -1234.56789, 1.5e-7];
const BEST_VALUES = [2e-5, 0.75, 1500, 4e10];

const NOT_DATA = ['length', 'name', 'prototype', 'id', 'dimension', 'standard'];

/** A class's base and its own data, with exact ratios as text. Its id and dimension are its place in the record. */
export function membersOf(unit) {
  const own = Object.getOwnPropertyNames(unit).filter((key) => !NOT_DATA.includes(key));
  const members = own.map((key) => [key, key.startsWith('exact') ? unit[key].join(' ') : unit[key]]);
  return { extends: Object.getPrototypeOf(unit).name, ...Object.fromEntries(members) };
}

/** Every spelling of a unit that needs no dimension beside it. */
export function formalSpellings(id, { symbol, singular, plural, otherSymbols = [], otherNames = [] }) {
  return [...new Set([id, symbol, singular, plural, ...otherSymbols, ...otherNames])];
}

export function writingOf({ best, format }, unit) {
  const chosen = BEST_VALUES.map((value) => best(value, unit).unit.id);
  return [
    ...WRITTEN_VALUES.map((value) => format(value, unit)),
    format(2, unit, { style: 'name' }),
    ...BEST_VALUES.map((value) => format(value, unit, { to: 'best' })),
    [...new Set(chosen)].join(' '),
  ].join(' | ');
}

/** The long flags in the text of `--help`, each with its argument. */
export function flagsIn(help: string) {
  return Array.from(
    help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)( <)?/gm),
    ([, flag, takes]) => flag + (takes ? ' <>' : ''),
  );
}

/** Every key that a JSON Schema allows, as a path such as `units.*.log.base`. */
export function keysIn(schema, path = []): string[] {
  if (typeof schema !== 'object') return [];
  const named = Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => [
    [...path, key].join('.'),
    ...keysIn(inner, [...path, key]),
  ]);
  const alternatives = [schema.items, ...(schema.anyOf ?? [])].flatMap((inner) => keysIn(inner, path));
  return [...new Set([...named, ...alternatives, ...keysIn(schema.additionalProperties, [...path, '*'])])];
}

/** How a pack writes a few units, in each plural form that the counts reach and in each width. */
export function wordsOf({ format }, locale) {
  return [
    ...[1, 2, 5].map((count) => format(count, 'h', { locale, style: 'name' })),
    format(2.5, 'kWh', { locale, style: 'name' }),
    format(3, 'km', { locale, style: 'short' }),
    format(3, 'L', { locale, style: 'narrow' }),
  ].join(' | ');
}

/** The units that a usage chooses for small, middling and large values, in the default region, the US and Britain. */
export function choicesOf({ preferred, unitsOf }, dimension, usage) {
  const [standard] = unitsOf(dimension);
  const chosen = (locale) =>
    [1e-3, 1, 1e3, 1e6].map((value) =>
      preferred(value, standard, { usage, locale })
        .map(({ unit }) => unit.id)
        .join('+'),
    );
  return ['de', 'en-US', 'en-GB'].map((locale) => [...new Set(chosen(locale))].join(' ')).join(' | ');
}
