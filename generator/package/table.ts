// The package binds its functions to tables of short rows, and not to its classes, which are far larger in a bundle.

import { scaleRatio } from '../runtime/exact/measure.js';
import { createRegistry, type DimensionEntry, type Registry } from '../runtime/lookup/registry/registry.js';
import type { Fraction, UnitClass } from '../runtime/unit.js';
import { type Members, made, makeClass, membersIn, type UnitRow } from './unit-class.js';

export type TablePrefix = readonly [name: string, symbol: string, size: Fraction];

/** The unit of the nearest `UnitRow` above, with a prefix. */
export type PrefixedRow = readonly [prefix: TablePrefix, others?: Members];

/** What it takes to convert within a dimension. */
export interface DimensionTable extends Pick<DimensionEntry, 'name' | 'exponents' | 'size' | 'kind' | 'traits'> {
  readonly units: readonly (UnitRow | PrefixedRow)[];
}

/** The rest of a `DimensionEntry`, which only reading and writing text need. A unit goes by its position. */
export interface DimensionDetails extends Omit<DimensionEntry, keyof DimensionTable | 'best'> {
  readonly units?: { readonly [position: number]: Members };
  readonly best?: { readonly [system: string]: readonly number[] };
}

/** Without `details`, it serves only the functions that convert. */
export function createTableRegistry(table: readonly DimensionTable[], details?: readonly DimensionDetails[]): Registry {
  let registry: Registry | undefined;
  return () => {
    registry ??= createRegistry(table.map((dimension, position) => entryOf(dimension, details?.[position])));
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

function entryOf({ units: rows, ...facts }: DimensionTable, details: DimensionDetails | undefined): DimensionEntry {
  const units: UnitClass[] = [];
  let parent: UnitClass | undefined;
  for (const written of rows) {
    const isWhole = typeof written[0] === 'string';
    const row = isWhole ? (written as UnitRow) : prefixedRow(parent as UnitClass, written as PrefixedRow);
    const members = Object.assign(membersIn(row), details?.units?.[units.length]);
    const id = members.id as string;
    const unit = made[id] ?? makeClass(members, units[0] ?? facts.name, row[4]);
    // A class that lacks its details must not be the one that is later imported or returned.
    if (details) made[id] = unit;
    units.push(unit);
    if (isWhole) parent = unit;
  }
  const lists = Object.entries(details?.best ?? {}).map(([system, positions]) => [
    system,
    positions.map((at) => units[at]),
  ]);
  return { ...facts, ...details, units, best: Object.fromEntries(lists) };
}
