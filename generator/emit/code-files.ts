import type { ImportDeclarationStructure, VariableStatementStructure } from 'ts-morph';
import type { Catalogue, ResolvedSystem } from '../resolve/catalogue.js';
import { GRAMMARS } from '../resolve/codes/systems.js';
import { toTable } from '../resolve/codes/to-table.js';
import type { Link, Module } from './layout.js';
import { block, commentText, literal } from './literals.js';
import { StructureKind, VariableDeclarationKind } from './ts-morph.js';

/** The tables of the code systems, and the entry point that binds them to the classes. Nothing else imports either. */
export function codeFiles({ codeSystems }: Catalogue, link: Link): Module[] {
  const systems = [...(codeSystems?.values() ?? [])];
  if (!systems.length) return [];
  const imports = (path: string, ...namedImports: string[]): ImportDeclarationStructure => ({
    kind: StructureKind.ImportDeclaration,
    namedImports,
    moduleSpecifier: link(path),
  });
  const grammars = [...GRAMMARS].filter(([, grammar]) => systems.some((system) => system.grammar === grammar));
  const tables = systems.map(({ name }) => `${name}Table`);
  const tablesFile: Module = {
    path: 'api/code-tables',
    origin: 'all definitions',
    statements: [
      { ...imports('../runtime/codes/table', 'CodeTable'), isTypeOnly: true },
      ...grammars.map(([name]) => imports(`../runtime/codes/${name}-grammar`, `${name}Grammar`)),
      ...systems.map((system) =>
        exported(constant(`${system.name}Table`, 'CodeTable', tableLiteral(system), system.notice)),
      ),
      exported(constant('tables', 'readonly CodeTable[]', `[${tables.join(', ')}]`)),
    ],
  };
  const index: Module = {
    path: 'codes/index',
    origin: 'all definitions',
    statements: [
      imports('../api/catalogue', 'catalogue'),
      imports('../api/code-tables', ...tables),
      imports('../runtime/codes/code-system', 'type CodeSystem', 'createCodeSystem'),
      imports('../runtime/lookup/registry/registry', 'createRegistry', 'type Registry'),
      constant('registry', 'Registry', '/* @__PURE__ */ createRegistry(catalogue)'),
      ...systems.map(({ name }) =>
        constant(
          `${name}Codes`,
          'CodeSystem',
          `/* @__PURE__ */ createCodeSystem(registry, ${name}Table)`,
          `The ${name} codes.`,
        ),
      ),
      // A system may be named by a reserved word, which can be exported but not declared.
      {
        kind: StructureKind.ExportDeclaration,
        namedExports: ['type CodeSystem', ...systems.map(({ name }) => `${name}Codes as ${name}`)],
      },
    ],
  };
  return [tablesFile, index];
}

function tableLiteral(system: ResolvedSystem): string {
  const members = Object.entries(toTable(system)).map(([key, value]) => {
    if (key === 'grammar') return `grammar: ${[...GRAMMARS].find(([, grammar]) => grammar === value)?.[0]}Grammar`;
    return `${key}: ${Array.isArray(value) ? block('[]', value.map(literal)) : literal(value)}`;
  });
  // ts-morph indents every line of an initializer but the first.
  return `{\n${members.join(',\n')}}`;
}

function constant(name: string, type: string, initializer: string, docs?: string): VariableStatementStructure {
  return {
    kind: StructureKind.VariableStatement,
    docs: docs ? [commentText(docs)] : [],
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type, initializer }],
  };
}

function exported(statement: VariableStatementStructure): VariableStatementStructure {
  return { ...statement, isExported: true };
}
