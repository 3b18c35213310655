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
