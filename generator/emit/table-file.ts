import type { VariableStatementStructure } from 'ts-morph';
import type { Prefix } from '../read/prefixes.js';
import type { Catalogue, ResolvedDimension } from '../resolve/catalogue.js';
import { importBases } from './dimension-file.js';
import { dimensionList, mainFacts, otherFacts, unitList } from './dimension-list.js';
import type { Link, Module } from './layout.js';
import { block, literal } from './literals.js';
import { detailsOf, type Row, rowsOf, tablePrefix } from './table-rows.js';
import { StructureKind, VariableDeclarationKind } from './ts-morph.js';

/** The facts of the classes once more and in short, for the functions that return no class. */
export function tableFile(catalogue: Catalogue, link: Link): Module {
  const tables = [...catalogue.dimensions.values()].map((dimension) => ({ dimension, rows: rowsOf(dimension) }));
  const allRows = tables.flatMap(({ rows }) => rows);
  const prefixes = prefixesIn(allRows);
  const literals = tables.map(({ dimension, rows }) => tableLiteral(dimension, rows));
  const details = tables.map(({ dimension }) => detailsLiteral(dimension));
  return {
    path: 'api/table',
    origin: 'all definitions',
    statements: [
      ...importBases(basesIn(allRows), (path) => link(`../${path}`)),
      {
        kind: StructureKind.ImportDeclaration,
        isTypeOnly: true,
        namedImports: ['DimensionDetails', 'DimensionTable', ...(prefixes.length ? ['TablePrefix'] : [])],
        moduleSpecifier: link('../runtime/lookup/registry/table'),
      },
      ...prefixes.map(prefixConstant),
      dimensionList('table', 'DimensionTable', 'Every dimension, with a row for each unit.', literals),
      dimensionList('details', 'DimensionDetails', 'For each dimension, what only text needs.', details),
    ],
  };
}

/** A `DimensionTable`. */
export function tableLiteral(dimension: ResolvedDimension, rows: readonly Row[]): string {
  return block('{}', [...mainFacts(dimension), unitList(rows.map(({ text }) => text))]);
}

/** A `DimensionDetails`. */
export function detailsLiteral(dimension: ResolvedDimension): string {
  const positions = new Map(dimension.units.map((unit, position) => [unit, position]));
  const units = dimension.units.flatMap((unit, position) => {
    const details = detailsOf(unit);
    return Object.keys(details).length ? `${position}: ${literal(details)}` : [];
  });
  const facts = otherFacts(dimension, (unit) => `${positions.get(unit)}`);
  return block('{}', units.length ? [`units: ${block('{}', units)}`, ...facts] : facts);
}

export function basesIn(rows: readonly Row[]): string[] {
  return rows.flatMap(({ base }) => base ?? []);
}

export function prefixesIn(rows: readonly Row[]): Prefix[] {
  return [...new Set(rows.flatMap(({ prefix }) => prefix ?? []))];
}

export function prefixConstant(prefix: Prefix): VariableStatementStructure {
  return {
    kind: StructureKind.VariableStatement,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name: prefix.name, type: 'TablePrefix', initializer: literal(tablePrefix(prefix)) }],
  };
}
