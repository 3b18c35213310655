import type { ImportDeclarationStructure } from 'ts-morph';
import type { Catalogue, ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { dimensionList, mainFacts, otherFacts, unitList } from './dimension-list.js';
import { fileOf, type Link, type Module } from './layout.js';
import { block } from './literals.js';
import { StructureKind } from './ts-morph.js';

/** The list behind every function that returns a class. Classes do not refer to it, so they bundle without it. */
export function catalogueFile(catalogue: Catalogue, link: Link): Module {
  const dimensions = [...catalogue.dimensions.values()];
  const imports: ImportDeclarationStructure[] = dimensions.map(({ name }) => ({
    kind: StructureKind.ImportDeclaration,
    namespaceImport: namespaceOf(name),
    moduleSpecifier: link(`../${fileOf(name)}`),
  }));
  const entries = dimensions.map((dimension) => entryLiteral(dimension, `${namespaceOf(dimension.name)}.`));
  return {
    path: 'api/catalogue',
    origin: 'all definitions',
    statements: [
      {
        kind: StructureKind.ImportDeclaration,
        isTypeOnly: true,
        namedImports: ['DimensionEntry'],
        moduleSpecifier: link('../runtime/lookup/registry/registry'),
      },
      ...imports,
      dimensionList('catalogue', 'DimensionEntry', 'Every dimension, with its classes.', entries),
    ],
  };
}

/** A `DimensionEntry`, with `qualifier` before the name of each class. */
export function entryLiteral(dimension: ResolvedDimension, qualifier: string): string {
  const refer = ({ id }: ResolvedUnit): string => qualifier + id;
  return block('{}', [...mainFacts(dimension), unitList(dimension.units.map(refer)), ...otherFacts(dimension, refer)]);
}

/** Never a reserved word, and never the same for two names. */
function namespaceOf(dimension: string): string {
  return `${dimension.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()).replaceAll('-', '_')}Units`;
}
