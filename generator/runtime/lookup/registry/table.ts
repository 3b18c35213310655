import { scaleRatio } from '../../exact/measure.js';
import { type Fraction, StandardUnit, Unit, type UnitClass } from '../../unit.js';
import { createRegistry, type DimensionEntry, type Registry } from './registry.js';
import { type Members, membersIn, type UnitRow } from './unit-row.js';

export type TablePrefix = readonly [name: string, symbol: string, size: Fraction];

/** The unit of the nearest `UnitRow` above, with a prefix. */
export type PrefixedRow = readonly [prefix: TablePrefix, others?: Members];

/** What it takes to convert within a dimension. It refers to no class, and is far smaller than they are in a bundle. */
export interface DimensionTable extends Pick<DimensionEntry, 'name' | 'exponents' | 'size' | 'kind' | 'traits'> {
  readonly units: readonly (UnitRow | PrefixedRow)[];
}

/** The rest of a `DimensionEntry`, which only reading and writing text need. A unit goes by its position. */
export interface DimensionDetails extends Omit<DimensionEntry, keyof DimensionTable | 'best'> {
  readonly units?: { readonly [position: number]: Members };
  readonly best?: { readonly [system: string]: readonly number[] };
}

/** For the functions that return no class. Its units are other objects than their classes: compare them by id. */
export function createTableRegistry(
  table: readonly DimensionTable[],
  details: readonly DimensionDetails[] = [],
): Registry {
  let registry: Registry | undefined;
  return () => {
    registry ??= createRegistry(table.map((dimension, position) => entryOf(dimension, details[position] ?? {})));
    return registry();
  };
}

/** As with `membersIn`, the generator corrects what these rules get wrong. */
export function prefixedRow(parent: UnitClass, [[name, symbol, size], others]: PrefixedRow): UnitRow {
  const { singular, otherSymbols, otherNames, factor, exactFactor } = parent;
  return [
    name + singular,
    (parent.symbol === singular ? name : symbol) + parent.symbol,
    exactFactor ? scaleRatio(exactFactor, size, -1).slice(0, exactFactor.length) : divided(factor, size),
    {
      id: name.toUpperCase() + parent.id,
      plural: name + parent.plural,
      ...(otherSymbols && { otherSymbols: otherSymbols.map((text) => symbol + text) }),
      ...(otherNames && { otherNames: otherNames.map((text) => name + text) }),
      ...others,
    },
  ] as UnitRow;
}

function divided(decimal: number, [numerator, denominator]: Fraction): number {
  return Number(((decimal * Number(denominator)) / Number(numerator)).toPrecision(15));
}

function entryOf({ units: rows, ...facts }: DimensionTable, { best, ...details }: DimensionDetails): DimensionEntry {
  const units: UnitClass[] = [];
  let parent: UnitClass | undefined;
  for (const written of rows) {
    const isWhole = typeof written[0] === 'string';
    const row = isWhole ? (written as UnitRow) : prefixedRow(parent as UnitClass, written as PrefixedRow);
    const base = row[4] ?? (parent ? Unit : StandardUnit);
    const unit = Object.assign(Object.create(base), membersIn(row), details.units?.[units.length]);
    unit.dimension = facts.name;
    unit.standard = units[0] ?? unit;
    units.push(unit);
    if (isWhole) parent = unit;
  }
  const lists = Object.entries(best ?? {}).map(([system, positions]) => [system, positions.map((at) => units[at])]);
  return { ...facts, ...details, units, ...(best && { best: Object.fromEntries(lists) }) };
}
