// The package's own module is that of generated/ in a packed style: calls in place of classes, and tables of rows.
import { importBases } from '../emit/dimension-file.js';
import { fileOf, type Module } from '../emit/layout.js';
import { Code, literal, quote } from '../emit/literals.js';
import { exportedConstant, importing } from '../emit/statements.js';
import type { DimensionTable } from '../package/table.js';
import type { Catalogue, ResolvedDimension } from '../resolve/catalogue.js';
import { dimensionEntry } from '../resolve/dimension-entry.js';
import { detailsOf, type Row, rowsOf, tablePrefix, wholeRow } from './table-rows.js';

export type PackedFile = Omit<Module, 'origin'>;

/** By their paths in generated/. */
export function packedFiles({ dimensions }: Catalogue): PackedFile[] {
  const all = [...dimensions.values()];
  return [...all.map(classesFile), ...all.map(tableFile), prefixesFile(all.flatMap(rowsOf))];
}

function classesFile(dimension: ResolvedDimension): PackedFile {
  const rows = dimension.units.map((unit) => wholeRow(unit, dimension));
  const classes = dimension.units.map(({ id }, position) => {
    const standard = position ? dimension.standard.id : quote(dimension.name);
    return exportedConstant(
      id,
      'UnitClass',
      `/* @__PURE__ */ unitClass(${packed(rows[position]?.items)}, ${standard})`,
    );
  });
  const imports = [...importBases(basesIn(rows), './'), importing('../generator/package/unit-class', ['unitClass'])];
  return { path: fileOf(dimension.name), statements: [...imports, ...classes] };
}

/** A `DimensionTable` and a `DimensionDetails`. A fact is a detail unless `convert` needs it. */
function tableFile(dimension: ResolvedDimension): PackedFile {
  const rows = rowsOf(dimension);
  const {
    name,
    exponents,
    size,
    kind,
    traits,
    units: _,
    ...others
  } = dimensionEntry(dimension, (unit) => dimension.units.indexOf(unit));
  const table: Record<keyof DimensionTable, unknown> = {
    name,
    exponents,
    size,
    kind,
    traits,
    units: rows.map(({ items }) => items),
  };
  const units = [...dimension.units.map(detailsOf).entries()].filter(([, members]) => Object.keys(members).length);
  const details = { units: units.length ? Object.fromEntries(units) : undefined, ...others };
  const prefixes = new Set(rows.flatMap(({ prefix }) => prefix?.name ?? []));
  return {
    path: `tables/${fileOf(name)}`,
    statements: [
      ...importBases(basesIn(rows), '../'),
      ...(prefixes.size ? [importing('../api/prefixes', [...prefixes])] : []),
      exportedConstant('table', 'DimensionTable', packed(table)),
      exportedConstant('details', 'DimensionDetails', packed(details)),
    ],
  };
}

function prefixesFile(rows: readonly Row[]): PackedFile {
  const prefixes = [...new Set(rows.flatMap(({ prefix }) => prefix ?? []))];
  const statements: string[] = prefixes.map((prefix) =>
    exportedConstant(prefix.name, 'TablePrefix', packed(tablePrefix(prefix))),
  );
  return { path: 'api/prefixes', statements };
}

function basesIn(rows: readonly Row[]): string[] {
  return rows.flatMap(({ base }) => base ?? []);
}

/** A literal without its undefined members. The package is ES2020, and so may write a bigint as `12n`. */
function packed(value: unknown): string {
  const pack = (part: unknown): unknown => {
    if (typeof part === 'bigint') return new Code(`${part}n`);
    if (typeof part !== 'object' || !part || part instanceof Code) return part;
    if (Array.isArray(part)) return part.map(pack);
    return Object.fromEntries(
      Object.entries(part).flatMap(([key, each]) => (each === undefined ? [] : [[key, pack(each)]])),
    );
  };
  return literal(pack(value));
}
