import type { ClassDeclarationStructure, PropertyDeclarationStructure } from 'ts-morph';
import type { ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { baseClassOf, membersOf } from '../resolve/class-members.js';
import { fileOf, type Module } from './layout.js';
import { commentText, literal, visible } from './literals.js';
import { importing } from './statements.js';
import { StructureKind } from './ts-morph.js';

export function dimensionFile(dimension: ResolvedDimension): Module {
  const classes = dimension.units.map((unit) => unitClass(unit, dimension));
  const imports = importBases(
    dimension.units.map((unit) => baseClassOf(unit, dimension)),
    './',
  );
  return {
    path: fileOf(dimension.name),
    origin: `the YAML in ${dimension.origins.map((name) => visible(JSON.stringify(name))).join(' and ')}`,
    statements: [...imports, ...classes],
  };
}

/** Imports the named base classes. `root` is the way to the module's folder. */
export function importBases(names: readonly string[], root: string): string[] {
  const plain = [...new Set(names)].filter((name) => name !== 'LogarithmicUnit').sort();
  return [
    ...(names.includes('LogarithmicUnit') ? [importing(`${root}runtime/exact`, ['LogarithmicUnit'])] : []),
    ...(plain.length ? [importing(`${root}runtime/unit`, plain)] : []),
  ];
}

// Every initializer is a literal or the name of another class. Arithmetic would stop bundlers from dropping an unused
// class, and so would a standard that named itself in a field: by its name in Rollup, and as `this` in Vite.
function unitClass(unit: ResolvedUnit, dimension: ResolvedDimension): ClassDeclarationStructure {
  const members = Object.entries(membersOf(unit)).map(([name, value]) => dataMember(name, value));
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
      : { properties: [...members, member('standard', dimension.standard.id, `typeof ${dimension.standard.id}`)] }),
  };
}

/** `isolatedDeclarations` needs a type for any initializer but a literal, and `BigInt(12)` is a call. */
function dataMember(name: string, value: unknown): PropertyDeclarationStructure {
  if (!Array.isArray(value)) return member(name, literal(value));
  if (typeof value[0] !== 'bigint') return member(name, `${literal(value)} as const`);
  const types = value.map((part) => (typeof part === 'bigint' ? 'bigint' : part));
  return member(name, literal(value), `readonly [${types.join(', ')}]`);
}

function member(name: string, initializer: string, type?: string): PropertyDeclarationStructure {
  return { kind: StructureKind.Property, isStatic: true, isReadonly: true, name, initializer, ...(type && { type }) };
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
