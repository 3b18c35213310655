import type { CodeBlockWriter, ImportDeclarationStructure, WriterFunction } from 'ts-morph';
import { compareText } from '../diagnostics/problems.js';
import type { Catalogue, ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { shortRatio } from '../resolve/class-members.js';
import { sameRatio } from '../runtime/exact/measure.js';
import { ONE } from '../runtime/exact/ratio.js';
import { fileOf, type Link, type Module } from './layout.js';
import { literal, propertyName, quote, wrapped } from './literals.js';
import { StructureKind, VariableDeclarationKind, Writers } from './ts-morph.js';

/** The table behind every function that takes a spelling. Classes do not refer to it, so they bundle without it. */
export function catalogueFile(catalogue: Catalogue, link: Link): Module {
  const dimensions: ResolvedDimension[] = [...catalogue.dimensions.values()];
  const imports: ImportDeclarationStructure[] = dimensions.map(({ name }) => ({
    kind: StructureKind.ImportDeclaration,
    namespaceImport: namespaceOf(name),
    moduleSpecifier: link(`../${fileOf(name)}`),
  }));
  const entries: WriterFunction = (writer) => {
    // ts-morph indents every line of an initializer but the first.
    for (const [position, dimension] of dimensions.entries())
      entry(dimension)(writer.write(position ? ',' : '[').newLine());
    writer.write(']');
  };
  return {
    path: 'api/catalogue',
    origin: 'all definitions',
    statements: [
      {
        kind: StructureKind.ImportDeclaration,
        isTypeOnly: true,
        namedImports: ['DimensionEntry'],
        moduleSpecifier: link('../runtime/lookup/registry'),
      },
      ...imports,
      {
        kind: StructureKind.VariableStatement,
        docs: ['Every dimension, with its units.'],
        isExported: true,
        declarationKind: VariableDeclarationKind.Const,
        declarations: [{ name: 'catalogue', type: 'readonly DimensionEntry[]', initializer: entries }],
      },
    ],
  };
}

function entry({ name, standard: { measure }, units, best, kind, traits }: ResolvedDimension): WriterFunction {
  const list =
    (members: readonly ResolvedUnit[]): WriterFunction =>
    (writer: CodeBlockWriter): void => {
      writer.write('[');
      wrapped(
        members.map(({ id }) => `${namespaceOf(name)}.${id}`),
        ', ',
      )(writer);
      // As a tuple: the type checker gives up on the common type of a thousand classes.
      writer.write(members.length > 500 ? '] as const' : ']');
    };
  const exponents = [...measure.exponents]
    .sort(([a], [b]) => compareText(a, b))
    .map(([base, power]) => `${propertyName(base)}: ${power}`);
  return Writers.object({
    name: quote(name),
    exponents: exponents.length ? `{ ${exponents.join(', ')} }` : '{}',
    ...(!sameRatio(measure.size, ONE) && { size: literal(shortRatio(measure.size)) }),
    ...(kind.size && {
      kind: `{ ${[...kind].map(([family, which]) => `${propertyName(family)}: ${quote(which)}`).join(', ')} }`,
    }),
    ...(traits.length && { traits: literal(traits) }),
    units: list(units),
    ...(best.size && {
      best: Writers.object(
        Object.fromEntries([...best].map(([system, members]) => [propertyName(system), list(members)])),
      ),
    }),
  });
}

/** Never a reserved word, and never the same for two names. */
function namespaceOf(dimension: string): string {
  return `${dimension.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()).replaceAll('-', '_')}Units`;
}
