import type { UnitClass } from '../unit.js';
import { ALIAS_RANK, type Declared, declared, type Index, OTHER_CASE_RANK } from './registry.js';
import { fold, normalize } from './spelling.js';

type Table = ReadonlyMap<string, readonly Declared[]>;

/** The spellings that are not read as they stand. */
export interface LooseTables {
  /** Symbols, folded. */
  readonly symbols: Table;
  readonly informal: Table;
}

const built = /* @__PURE__ */ new WeakMap<Index, LooseTables>();

export function looseTables(index: Index): LooseTables {
  const tables = built.get(index) ?? {
    symbols: tableOf(index, OTHER_CASE_RANK, (unit) =>
      [unit.symbol, ...(unit.otherSymbols ?? [])].map((text) => fold(normalize(text))),
    ),
    informal: tableOf(index, ALIAS_RANK, (unit) => (unit.informal ?? []).map(normalize)),
  };
  built.set(index, tables);
  return tables;
}

function tableOf(index: Index, rank: number, keysOf: (unit: UnitClass) => string[]): Table {
  const table = new Map<string, Declared[]>();
  for (const dimension of index.dimensions.values()) {
    for (const unit of dimension.units) {
      for (const key of new Set(keysOf(unit)))
        table.set(key, [...(table.get(key) ?? []), declared(unit, dimension, rank)]);
    }
  }
  return table;
}
