import { TOTALS } from '../diagnostics/limits.js';
import type { Place, Problems } from '../diagnostics/problems.js';
import type { UnitDeclaration } from '../read/keys/document.js';
import type { Prefix } from '../read/prefixes.js';
import type { Text } from '../read/tree.js';
import { fold, normalize } from '../runtime/lookup/registry/spelling.js';
import type { Spelling, Spellings } from './catalogue.js';

export function spellingsOf(id: Text, unit: UnitDeclaration): Spellings {
  const [one, many] = (unit.names ?? []).map(spelling);
  const singular = one ?? { text: id.value.toLowerCase().replaceAll('_', ' '), place: id.place };
  const plain: Spellings = {
    id: spelling(id),
    symbol: unit.symbol ? spelling(unit.symbol) : singular,
    singular,
    plural: many ?? defaultPlural(singular),
    otherSymbols: [],
    otherNames: [],
    informal: [],
    ambiguous: [],
  };
  return withSpellings(plain, unit);
}

function defaultPlural({ text, place }: Spelling): Spelling {
  return { text: `${text}s`, place, isDefault: true };
}

export type AddedSpellings = Pick<UnitDeclaration, 'aliases' | 'informal' | 'ambiguous'>;

export function withSpellings(
  unit: Spellings,
  { aliases = [], informal = [], ambiguous = [] }: AddedSpellings,
): Spellings {
  const added = aliases.map(spelling);
  return {
    ...unit,
    otherSymbols: [...unit.otherSymbols, ...added.filter(({ text }) => !isWord(text, unit.singular.text))],
    otherNames: [...unit.otherNames, ...added.filter(({ text }) => isWord(text, unit.singular.text))],
    informal: [...unit.informal, ...informal.map(spelling)],
    ambiguous: [...unit.ambiguous, ...ambiguous.map(spelling)],
  };
}

/** With another symbol or other names. The old ones stay as aliases. */
export function respelled(unit: Spellings, symbol?: Spelling, [one, many]: readonly Spelling[] = []): Spellings {
  const hasSymbol = unit.symbol !== unit.singular;
  const singular = one ?? unit.singular;
  const plural = many ?? (one ? defaultPlural(one) : unit.plural);
  const own = { symbol: symbol ?? (hasSymbol ? unit.symbol : singular), singular, plural };
  const rest = (all: readonly Spelling[], ...kept: Spelling[]): Spelling[] =>
    all.filter(({ text }) => !kept.some((other) => other.text === text));
  return {
    ...unit,
    ...own,
    otherSymbols: rest([...(hasSymbol ? [unit.symbol] : []), ...unit.otherSymbols], own.symbol),
    otherNames: rest(namesOf(unit), singular, plural),
  };
}

export function withPrefix(parent: Spellings, prefix: Prefix, { place }: Pick<Text, 'place'>): Spellings {
  const name = (own: Spelling): Spelling => ({ ...own, text: prefix.name + own.text, place });
  const symbol = ({ text }: Spelling): Spelling => ({ text: prefix.symbol + text, place });
  return {
    id: { text: prefix.name.toUpperCase() + parent.id.text, place },
    symbol: parent.symbol === parent.singular ? name(parent.symbol) : symbol(parent.symbol),
    singular: name(parent.singular),
    plural: name(parent.plural),
    otherSymbols: parent.otherSymbols.map(symbol),
    otherNames: parent.otherNames.map(name),
    informal: [],
    ambiguous: [],
  };
}

/** Counts a unit's spellings towards the totals. */
export function countSpellings(unit: Spellings, problems: Problems): void {
  for (const { text, place } of [...symbolsOf(unit), ...namesOf(unit), ...unit.informal, ...unit.ambiguous])
    countListed(text.length, place, problems);
}

/** Counts one entry of a list that the module holds. */
export function countListed(characters: number, place: Place, problems: Problems): void {
  problems.spend(TOTALS.listed, 1, place);
  problems.spend(TOTALS.characters, characters, place);
}

/** Two spellings clash if they have a key in common. */
type Keyed = readonly [key: string, spelling: Spelling];

export function formalKeys(unit: Spellings): Keyed[] {
  return [
    ...symbolsOf(unit).flatMap((each) => symbolKeys(each).map((key): Keyed => [key, each])),
    ...namesOf(unit).flatMap((each) => nameKeys(each).map((key): Keyed => [key, each])),
  ];
}

export function informalKeys(unit: Spellings): Keyed[] {
  return unit.informal.map((each) => [`informal ${symbolKeys(each)}`, each]);
}

export function symbolKeys({ text }: Spelling): string[] {
  return [`typed ${normalize(text)}`];
}

export function nameKeys(name: Spelling): string[] {
  return [...symbolKeys(name), `folded ${fold(normalize(name.text))}`];
}

/** The spellings that match only as written. */
export function symbolsOf(unit: Spellings): Spelling[] {
  return [unit.symbol, ...unit.otherSymbols, unit.id];
}

/** The spellings that match in any letter case. */
export function namesOf(unit: Spellings): Spelling[] {
  return [unit.singular, unit.plural, ...unit.otherNames];
}

export function spelling({ value, place }: Text): Spelling {
  return { text: value.normalize('NFC'), place };
}

/**
 * Whether an alias is a name (any case; takes `kilo`) rather than a symbol (its own case; takes `k`).
 * Symbols are short or have capitals inside; a short form of the unit's own name, like `amps`, is a name.
 */
function isWord(alias: string, singular: string): boolean {
  if (!/^[\p{L} '.-]+$/u.test(alias) || /\p{Ll}\p{Lu}/u.test(alias) || !/\p{Ll}{3}/u.test(alias)) return false;
  return alias.length >= 5 || singular.startsWith(alias.slice(0, 3));
}
