import { Code, literal } from '../emit/literals.js';
import { prefixedRow, type TablePrefix } from '../package/table.js';
import { type Members, membersIn } from '../package/unit-class.js';
import { PREFIXES, type Prefix } from '../read/prefixes.js';
import type { ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { baseClassOf, membersOf } from '../resolve/class-members.js';
import type { UnitClass } from '../runtime/unit.js';

// A row is made by running the package's own rules, and adding each member that they miss or get wrong.
// So it stands for the same members as the class does, whatever those come to be.

/** The items of a row, and what it refers to by name. */
export interface Row {
  readonly items: readonly unknown[];
  readonly base?: string;
  readonly prefix?: Prefix;
}

/** The members that a conversion by name reads. Any other is a detail, which stays out of the bundle of `convert`. */
const MAIN_MEMBERS: ReadonlySet<string> = new Set<keyof Members>([
  'id',
  'symbol',
  'singular',
  'plural',
  'otherSymbols',
  'otherNames',
  'dimension',
  'factor',
  'exactFactor',
  'offset',
  'exactOffset',
  'reciprocal',
  'base',
  'exactBase',
  'multiplier',
  'exactMultiplier',
]);

export function detailsOf(unit: ResolvedUnit): Members {
  return Object.fromEntries(Object.entries(membersOf(unit)).filter(([key]) => !MAIN_MEMBERS.has(key)));
}

export function rowsOf(dimension: ResolvedDimension): Row[] {
  let parent: ResolvedUnit | undefined;
  return dimension.units.map((unit) => {
    const short = parent && baseClassOf(unit, dimension) === 'Unit' ? rowWithPrefix(unit, parent) : undefined;
    if (!short) parent = unit;
    return short ?? wholeRow(unit, dimension, detailsOf(unit));
  });
}

/** A `UnitRow`, without the members that are stated `elsewhere`. */
export function wholeRow(unit: ResolvedUnit, dimension: ResolvedDimension, elsewhere: Members = {}): Row {
  const members = membersOf(unit);
  const start = [members.singular, members.symbol, members.exactFactor ?? members.factor] as const;
  const others = corrections({ ...membersIn(start), ...elsewhere }, members);
  const base = baseClassOf(unit, dimension);
  if (base !== 'Unit' && base !== 'StandardUnit') return { items: [...start, others, new Code(base)], base };
  return { items: [...start, ...unlessEmpty(others)] };
}

export function tablePrefix({ name, symbol, size }: Prefix): TablePrefix {
  return [name, symbol, size];
}

/** A `PrefixedRow`, if the unit is named as the parent with a prefix, and has every member that this would give it. */
function rowWithPrefix(unit: ResolvedUnit, parent: ResolvedUnit): Row | undefined {
  const [name, stem] = [unit.spellings.singular.text, parent.spellings.singular.text];
  const prefix = name.endsWith(stem) ? PREFIXES.get(name.slice(0, -stem.length)) : undefined;
  if (!prefix) return undefined;
  const members = membersOf(unit);
  const derived = membersIn(prefixedRow(membersOf(parent) as UnitClass, [tablePrefix(prefix)]));
  if (Object.keys(derived).some((key) => !(key in members))) return undefined;
  const others = corrections({ ...derived, ...detailsOf(unit) }, members);
  return { items: [new Code(prefix.name), ...unlessEmpty(others)], prefix };
}

function corrections(derived: Members, { dimension: _, ...members }: Members): Members {
  const differs = ([key, value]: [string, unknown]): boolean =>
    literal(value) !== literal(derived[key as keyof Members]);
  return Object.fromEntries(Object.entries(members).filter(differs));
}

function unlessEmpty(members: Members): Members[] {
  return Object.keys(members).length ? [members] : [];
}
