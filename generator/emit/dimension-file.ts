import type { ClassDeclarationStructure, ImportDeclarationStructure, PropertyDeclarationStructure } from 'ts-morph';
import type { ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { baseClassOf, membersOf } from '../resolve/class-members.js';
import { fileOf, type Link, type Module } from './layout.js';
import { commentText, literal, visible } from './literals.js';
import { StructureKind } from './ts-morph.js';

export function dimensionFile(dimension: ResolvedDimension, link: Link): Module {
  const classes = dimension.units.map((unit) => unitClass(unit, dimension));
  const bases: string[] = [...new Set(dimension.units.map((unit) => baseClassOf(unit, dimension)))].sort();
  const imports: ImportDeclarationStructure[] = [...new Set(bases.map(fileOfBase))].sort().map((file) => ({
    kind: StructureKind.ImportDeclaration,
    namedImports: bases.filter((base) => fileOfBase(base) === file),
    moduleSpecifier: link(file),
  }));
  return {
    path: fileOf(dimension.name),
    origin: `the YAML in ${dimension.origins.map((name) => visible(JSON.stringify(name))).join(' and ')}`,
    statements: [...imports, ...classes],
  };
}

function fileOfBase(base: string): string {
  return base === 'LogarithmicUnit' ? './runtime/exact/logarithmic-unit' : './runtime/unit';
}

// Every initializer is a literal or a class name. Arithmetic would stop bundlers from dropping an unused class,
// and so, in Rollup, would a standard's own name in place of `this`.
function unitClass(unit: ResolvedUnit, dimension: ResolvedDimension): ClassDeclarationStructure {
  const members = Object.entries(membersOf(unit)).map(([name, value]) =>
    member(name, Array.isArray(value) ? `${literal(value)} as const` : literal(value)),
  );
  return {
    kind: StructureKind.Class,
    docs: [commentText(documentation(unit))],
    isExported: true,
    name: unit.id,
    extends: baseClassOf(unit, dimension),
    properties: [...members, member('standard', unit === dimension.standard ? 'this' : dimension.standard.id)],
  };
}

function member(name: string, initializer: string): PropertyDeclarationStructure {
  return { kind: StructureKind.Property, isStatic: true, isReadonly: true, name, initializer };
}

function documentation({
  spellings: { singular, symbol },
  definition,
  exact,
  description,
  source,
}: ResolvedUnit): string {
  const name = singular.text.replace(/^[a-z]/, (first) => first.toUpperCase());
  const summary = `${name}${symbol.text === singular.text ? '' : ` (${symbol.text})`}: ${definition}.${exact ? '' : ' Not exact.'}`;
  return [summary, description, source && `Source: ${source}`].filter((part) => part).join('\n\n');
}
