import type { ClassDeclarationStructure, ImportDeclarationStructure, PropertyDeclarationStructure } from 'ts-morph';
import type { ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { baseClassOf, membersOf } from '../resolve/class-members.js';
import { fileOf, type Link, type Module } from './layout.js';
import { commentText, literal, visible } from './literals.js';
import { StructureKind } from './ts-morph.js';

export function dimensionFile(dimension: ResolvedDimension, link: Link): Module {
  const classes = dimension.units.map((unit) => unitClass(unit, dimension));
  const imports = importBases(
    dimension.units.map((unit) => baseClassOf(unit, dimension)),
    (path) => link(`./${path}`),
  );
  return {
    path: fileOf(dimension.name),
    origin: `the YAML in ${dimension.origins.map((name) => visible(JSON.stringify(name))).join(' and ')}`,
    statements: [...imports, ...classes],
  };
}

/** Imports the named base classes. `link` is given paths from the root of the module. */
export function importBases(names: readonly string[], link: Link): ImportDeclarationStructure[] {
  const bases = [...new Set(names)].sort();
  return [...new Set(bases.map(fileOfBase))].sort().map((file) => ({
    kind: StructureKind.ImportDeclaration,
    namedImports: bases.filter((base) => fileOfBase(base) === file),
    moduleSpecifier: link(file),
  }));
}

function fileOfBase(base: string): string {
  return base === 'LogarithmicUnit' ? 'runtime/exact/logarithmic-unit' : 'runtime/unit';
}

// Every initializer is a literal or the name of another class. Arithmetic would stop bundlers from dropping an unused
// class, and so would a standard that named itself in a field: by its name in Rollup, and as `this` in Vite.
function unitClass(unit: ResolvedUnit, dimension: ResolvedDimension): ClassDeclarationStructure {
  const members = Object.entries(membersOf(unit)).map(([name, value]) =>
    member(name, Array.isArray(value) ? `${literal(value)} as const` : literal(value)),
  );
  const itself = {
    isStatic: true,
    name: 'standard',
    returnType: `typeof ${unit.id}`,
    statements: `return ${unit.id};`,
  };
  return {
    kind: StructureKind.Class,
    docs: [commentText(documentation(unit))],
    isExported: true,
    name: unit.id,
    extends: baseClassOf(unit, dimension),
    ...(unit === dimension.standard
      ? { properties: members, getAccessors: [itself] }
      : { properties: [...members, member('standard', dimension.standard.id)] }),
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
