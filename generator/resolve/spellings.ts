import type { Problems } from '../diagnostics/problems.js';
import type { UnitDeclaration } from '../read/format.js';
import type { Prefix } from '../read/prefixes.js';
import type { Text } from '../read/tree.js';
import { fold, normalize } from '../runtime/lookup/spelling.js';
import type { Spelling, Spellings } from './catalogue.js';

export function spellingsOf(id: Text, unit: UnitDeclaration): Spellings {
  const [one, many] = (unit.names ?? []).map(spelling);
  const singular = one ?? { text: id.value.toLowerCase().replaceAll('_', ' '), place: id.place };
  const aliases = (unit.aliases ?? []).map(spelling);
  return {
    id: spelling(id),
    symbol: unit.symbol ? spelling(unit.symbol) : singular,
    singular,
    plural: many ?? { text: `${singular.text}s`, place: singular.place },
    otherSymbols: aliases.filter(({ text }) => !isWord(text, singular.text)),
    otherNames: aliases.filter(({ text }) => isWord(text, singular.text)),
    informal: (unit.informal ?? []).map(spelling),
  };
}

export function withPrefix(parent: Spellings, prefix: Prefix, { place }: Text): Spellings {
  const name = ({ text }: Spelling): Spelling => ({ text: prefix.name + text, place });
  const symbol = ({ text }: Spelling): Spelling => ({ text: prefix.symbol + text, place });
  return {
    id: { text: prefix.name.toUpperCase() + parent.id.text, place },
    symbol: parent.symbol === parent.singular ? name(parent.symbol) : symbol(parent.symbol),
    singular: name(parent.singular),
    plural: name(parent.plural),
    otherSymbols: parent.otherSymbols.map(symbol),
    otherNames: parent.otherNames.map(name),
    informal: [],
  };
}

/** Reports each pair of units in one dimension that share a spelling. */
export function checkSpellings(
  dimension: string,
  units: readonly { readonly spellings: Spellings }[],
  problems: Problems,
): void {
  const owners: Map<string, readonly [Spellings, Spelling]> = new Map();
  for (const { spellings: unit } of units) {
    const names = namesOf(unit);
    const keys: (readonly [string, Spelling])[] = [
      ...[...symbolsOf(unit), ...names, ...unit.informal].map(
        (each) => [`typed ${normalize(each.text)}`, each] as const,
      ),
      ...names.map((each) => [`folded ${fold(normalize(each.text))}`, each] as const),
    ];
    const rivals = new Set([unit]);
    for (const [key, used] of keys) {
      const [owner, first] = owners.get(key) ?? [];
      if (!owner) owners.set(key, [unit, used]);
      else if (!rivals.has(owner) && owner.id.text !== unit.id.text) {
        rivals.add(owner);
        const message = `the spelling ${JSON.stringify(used.text)} is used by both ${owner.id.text} and ${unit.id.text}`;
        problems.error(used.place, message, `within ${dimension}, a spelling belongs to one unit`, first?.place);
      }
    }
  }
}

/** The spellings that match only as written. */
export function symbolsOf(unit: Spellings): Spelling[] {
  return [unit.symbol, ...unit.otherSymbols, unit.id];
}

/** The spellings that match in any letter case. */
export function namesOf(unit: Spellings): Spelling[] {
  return [unit.singular, unit.plural, ...unit.otherNames];
}

function spelling({ value, place }: Text): Spelling {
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
