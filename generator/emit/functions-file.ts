import type { ImportDeclarationStructure, VariableStatementStructure, WriterFunction } from 'ts-morph';
import type { Catalogue } from '../resolve/catalogue.js';
import type { Link, Module } from './layout.js';
import { quote, wrapped } from './literals.js';
import { StructureKind, VariableDeclarationKind } from './ts-morph.js';

/** What a function can be bound to, from the smallest in a bundle to the largest. */
const REGISTRIES = {
  /** For one that only converts. */
  bare: 'createTableRegistry(table)',
  withDetails: 'createTableRegistry(table, details)',
  /** For one whose result holds a unit class. */
  withClasses: 'createRegistry(catalogue)',
};

/** A function of the runtime that is bound to the module's catalogue. */
interface Binding {
  readonly name: string;
  readonly file: string;
  readonly type: string;
  readonly docs: string;
  /** By default `withDetails`. */
  readonly registry?: keyof typeof REGISTRIES;
}

const BINDINGS: readonly Binding[] = [
  {
    name: 'convert',
    file: 'convert/convert',
    type: 'Convert',
    registry: 'bare',
    docs: "Converts a number or a bigint exactly; `null` and `undefined` pass through.\n@example convert(1, 'ft', 'in') // 12",
  },
  {
    name: 'convertAll',
    file: 'convert/convert',
    type: 'ConvertAll',
    registry: 'bare',
    docs: 'Converts many numbers exactly, into a new array or into `out`, which may be `values`.',
  },
  {
    name: 'unit',
    file: 'lookup/find-unit',
    type: 'UnitLookup',
    registry: 'withClasses',
    docs: 'The class that a spelling stands for. Throws if there is none, or more than one.',
  },
  {
    name: 'findUnit',
    file: 'lookup/find-unit',
    type: 'FindUnit',
    registry: 'withClasses',
    docs: 'As `unit`, but gives `undefined` instead of throwing.',
  },
  {
    name: 'unitsOf',
    file: 'lookup/find-unit',
    type: 'UnitsOf',
    registry: 'withClasses',
    docs: "The classes of a dimension, or of a unit's dimension, the standard first.",
  },
  {
    name: 'parse',
    file: 'parse/parse',
    type: 'Parse',
    docs: "Reads a quantity as people write it, and gives it in one unit, rounded once.\n@example parse('5 ft 3 in', 'cm') // 160.02",
  },
  {
    name: 'parseQuantity',
    file: 'parse/parse',
    type: 'ParseQuantity',
    registry: 'withClasses',
    docs: "Reads a quantity and keeps its unit; several parts come in the last part's unit.",
  },
  {
    name: 'parseRange',
    file: 'parse/parse',
    type: 'ParseRange',
    docs: "Reads both ends of a range, the smaller first. A single quantity is both.\n@example parseRange('2-3 cups', 'cup') // [2, 3]",
  },
  {
    name: 'tryParse',
    file: 'parse/parse',
    type: 'TryParse',
    docs: 'As `parse`, but gives `{ ok: true, value }` or `{ ok: false, error }` instead of throwing.',
  },
  {
    name: 'quantitySchema',
    file: 'parse/quantity-schema',
    type: 'MakeQuantitySchema',
    docs: "A Standard Schema that reads text as a number of one unit, for forms.\n@example quantitySchema('cm', { defaultUnit: 'cm', min: '50 cm' })",
  },
  {
    name: 'best',
    file: 'format/best',
    type: 'Best',
    registry: 'withClasses',
    docs: 'States a value in the largest listed unit of which it is at least one.',
  },
  {
    name: 'preferred',
    file: 'format/preferred',
    type: 'Preferred',
    registry: 'withClasses',
    docs: "States a value, unrounded, in the units that a region uses for a purpose.\n@example preferred(180, 'cm', { usage: 'person-height', locale: 'fr' }) // 1 m and 80 cm",
  },
  {
    name: 'split',
    file: 'format/split',
    type: 'Split',
    docs: "Divides a value among units listed from large to small.\n@example split(63, 'in', ['ft', 'in']) // [5, 3]",
  },
  {
    name: 'format',
    file: 'format/format',
    type: 'Format',
    docs: "Writes a quantity for people.\n@example format(5500, 'm', { to: 'best' }) // '5.5 km'",
  },
  {
    name: 'unitName',
    file: 'format/unit-name',
    type: 'UnitName',
    docs: "A unit's name with no number: for a label, or to go with a count.\n@example unitName('h', { locale: 'de', count: 1 }) // 'Stunde'",
  },
  {
    name: 'formatRange',
    file: 'format/format-range',
    type: 'FormatRange',
    docs: "Writes a range, with one unit for both ends.\n@example formatRange(2, 3, 'cup', { style: 'name' }) // '2–3 cups'",
  },
  {
    name: 'formatToParts',
    file: 'format/format-to-parts',
    type: 'FormatToParts',
    docs: 'As `format`, but gives the numbers, the units and what stands between them apart.',
  },
];

/** The functions that need the catalogue. Each call is marked pure, so that a bundler drops those not imported. */
export function functionsFile(catalogue: Catalogue, link: Link): Module {
  const runtime: ImportDeclarationStructure[] = [...new Set(BINDINGS.map(({ file }) => file))].map((file) => ({
    kind: StructureKind.ImportDeclaration,
    namedImports: BINDINGS.filter((binding) => binding.file === file).flatMap(({ name, type }) => [
      { name: factory(name) },
      { name: type, isTypeOnly: true },
    ]),
    moduleSpecifier: link(`../runtime/${file}`),
  }));
  const names: WriterFunction = (writer) => {
    writer.write('[');
    wrapped([...catalogue.dimensions.keys()].map(quote), ', ')(writer);
    writer.write(']');
  };
  return {
    path: 'api/functions',
    origin: 'all definitions',
    statements: [
      ...runtime,
      {
        kind: StructureKind.ImportDeclaration,
        namedImports: ['createRegistry', { name: 'Registry', isTypeOnly: true }],
        moduleSpecifier: link('../runtime/lookup/registry/registry'),
      },
      {
        kind: StructureKind.ImportDeclaration,
        namedImports: ['createTableRegistry'],
        moduleSpecifier: link('../runtime/lookup/registry/table'),
      },
      { kind: StructureKind.ImportDeclaration, namedImports: ['catalogue'], moduleSpecifier: link('./catalogue') },
      { kind: StructureKind.ImportDeclaration, namedImports: ['details', 'table'], moduleSpecifier: link('./table') },
      {
        kind: StructureKind.ImportDeclaration,
        isTypeOnly: true,
        namedImports: ['DimensionName', 'Words'],
        moduleSpecifier: link('./spellings'),
      },
      ...Object.entries(REGISTRIES).map(([name, call]) => constant(name, 'Registry', `/* @__PURE__ */ ${call}`)),
      constant('dimensions', 'readonly DimensionName[]', names, 'The name of every dimension.'),
      ...BINDINGS.map(({ name, type, docs, registry = 'withDetails' }) =>
        constant(name, `${type}<Words>`, `/* @__PURE__ */ ${factory(name)}<Words>(${registry})`, docs),
      ),
    ],
  };
}

function factory(name: string): string {
  return `create${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}

/** Exported if it has documentation. */
function constant(
  name: string,
  type: string,
  initializer: string | WriterFunction,
  docs?: string,
): VariableStatementStructure {
  return {
    kind: StructureKind.VariableStatement,
    ...(docs && { docs: [docs], isExported: true }),
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type, initializer }],
  };
}
