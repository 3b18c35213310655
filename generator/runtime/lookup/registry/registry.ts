import { type Measure, signature } from '../../exact/measure.js';
import { ONE } from '../../exact/ratio.js';
import type { Ratio, UnitClass } from '../../unit.js';
import { fold, normalize } from './spelling.js';
import { createSearch } from './spelling-search.js';
import type { Trait } from './traits.js';

/** One of the choices that a region has for a usage. */
export interface Preference {
  /** Ids, from large to small. */
  readonly units: readonly string[];
  /** The least value, in the first unit, that takes this choice; 1 if left out. */
  readonly from?: number;
  /** A spelling to write in place of the unit's symbol. */
  readonly as?: string;
  /** The units only come first when text is read. */
  readonly written?: false;
}

/** By usage, then by `default` or region codes with spaces between them. */
export type Usages = { readonly [usage: string]: { readonly [regions: string]: readonly Preference[] } };

/** A dimension as the generator writes it. */
export interface DimensionEntry {
  readonly name: string;
  readonly exponents: { readonly [base: string]: number };
  /** The size of the standard in the standards of the base dimensions; 1 if left out. */
  readonly size?: Ratio;
  /** The standard first. */
  readonly units: readonly UnitClass[];
  /** For each system, units from small to large. */
  readonly best?: { readonly [system: string]: readonly UnitClass[] };
  readonly usages?: Usages;
  /** Those spellings of its units that are also ordinary words, such as `in`. */
  readonly homographs?: readonly string[];
  /** By usage, the share by which two measures of one amount may differ. */
  readonly tolerances?: { readonly [usage: string]: number };
  /** For each family of look-alike quantities, which of them this is: `{ dose: 'absorbed' }`. */
  readonly kind?: { readonly [family: string]: string };
  readonly traits?: readonly Trait[];
}

export interface Dimension extends DimensionEntry {
  readonly measure: Measure;
  readonly signature: string;
}

/** Text read as a declared unit. A lower rank is a better claim to the text. */
export interface Declared {
  readonly unit: UnitClass;
  readonly dimension: Dimension;
  /** These two let code tell the readings apart by `unit` even without `strictNullChecks`, which would not narrow. */
  readonly measure?: undefined;
  readonly difference?: undefined;
  readonly signature: string;
  readonly rank: number;
}

/** Text read as an expression. */
export interface Composed {
  readonly unit?: undefined;
  readonly dimension?: undefined;
  readonly measure: Measure;
  readonly signature: string;
  readonly rank: number;
  /** An offset unit is among the factors, so this is a difference and no point on a scale. */
  readonly difference: boolean;
  /** A factor is read as an uncommon unit though it first spells another, as `rad` is for a dose. */
  readonly isRare?: boolean | undefined;
  /** The exponents of each factor, which tell `in/min` from `m³/(m²·s)`. */
  readonly shape: readonly string[];
  /** The dimension of each factor. */
  readonly sources: readonly Dimension[];
}

export type Reading = Declared | Composed;

/** Stands for a code that has no class. It brings its own reading, so that no other bundle holds the code for that. */
export interface Flyweight extends UnitClass {
  readingsIn?(index: Index): readonly Reading[];
}

export const SYMBOL_RANK: number = 0;
export const ALIAS_RANK: number = 1;
export const OTHER_CASE_RANK: number = 2;
/** After every formal spelling, and before an expression. */
export const LOOSE_RANK: number = 2.5;
export const EXPRESSION_RANK: number = 3;

/** What each key can mean, in the order of the dimensions. */
export interface SpellingTable extends Iterable<readonly [string, readonly Declared[]]> {
  get(key: string): readonly Declared[] | undefined;
  keys(): Iterable<string>;
}

/** The look-up tables of one generated module. */
export interface Index {
  readonly dimensions: ReadonlyMap<string, Dimension>;
  /** Every formal spelling, normalized. */
  readonly spellings: SpellingTable;
  /** Names, folded. */
  readonly names: SpellingTable;
  /** The length of the longest spelling. */
  readonly longest: number;
}

/** Gives the index, which is built on first use so that importing a module does no work. */
export type Registry = () => Index;

export function createRegistry(catalogue: readonly DimensionEntry[]): Registry {
  let index: Index | undefined;
  return (): Index => {
    index ??= buildIndex(catalogue);
    return index;
  };
}

export function declared(unit: UnitClass, dimension: Dimension, rank: number = SYMBOL_RANK): Declared {
  return { unit, dimension, signature: dimension.signature, rank };
}

export function standardOf(dimension: Dimension): Declared {
  return declared(dimension.units[0] as UnitClass, dimension);
}

/** A program that makes no more look-ups than this never pays for the tables of every spelling. */
const MAX_SEARCHES = 64;

type Tables = Record<'spellings' | 'names', Map<string, Declared[]>>;

function buildIndex(catalogue: readonly DimensionEntry[]): Index {
  const dimensions = new Map(catalogue.map((entry) => [entry.name, dimensionOf(entry)]));
  const units = catalogue.flatMap((entry) => entry.units);
  const search = createSearch(units);
  let whole: Tables | undefined;
  let longest: number | undefined;
  let searches = 0;
  const wholeTables = (): Tables => {
    whole ??= tablesOf(units, dimensions);
    return whole;
  };
  const tablesFor = (key: string): Tables => {
    if (++searches > MAX_SEARCHES) return wholeTables();
    const candidates = search.candidates(key).map((position) => units[position] as UnitClass);
    return tablesOf(candidates, dimensions);
  };
  const table = (name: keyof Tables): SpellingTable => ({
    get: (key) => (whole ?? tablesFor(key))[name].get(key),
    keys: () => wholeTables()[name].keys(),
    [Symbol.iterator]: () => wholeTables()[name].entries(),
  });
  return {
    dimensions,
    spellings: table('spellings'),
    names: table('names'),
    get longest(): number {
      longest ??= search.longest();
      return longest;
    },
  };
}

function dimensionOf(entry: DimensionEntry): Dimension {
  const measure: Measure = { size: entry.size ?? ONE, exponents: new Map(Object.entries(entry.exponents)) };
  return { ...entry, measure, signature: signature(measure.exponents) };
}

function tablesOf(units: readonly UnitClass[], dimensions: Index['dimensions']): Tables {
  const tables: Tables = { spellings: new Map(), names: new Map() };
  for (const unit of units) {
    const dimension = dimensions.get(unit.dimension) as Dimension;
    const add = (texts: readonly string[] | undefined, rank: number, areNames?: boolean): void => {
      for (const text of texts ?? []) {
        const key = normalize(text);
        addReading(tables.spellings, key, declared(unit, dimension, rank));
        if (areNames) addReading(tables.names, fold(key), declared(unit, dimension, OTHER_CASE_RANK));
      }
    };
    add([unit.symbol], SYMBOL_RANK);
    add(unit.otherSymbols, ALIAS_RANK);
    add([unit.singular, unit.plural, ...(unit.otherNames ?? [])], ALIAS_RANK, true);
    add([unit.id], ALIAS_RANK);
  }
  return tables;
}

function addReading(table: Map<string, Declared[]>, key: string, reading: Declared): void {
  const readings = table.get(key);
  if (!readings) table.set(key, [reading]);
  else if (readings[readings.length - 1]?.unit !== reading.unit) readings.push(reading);
}
