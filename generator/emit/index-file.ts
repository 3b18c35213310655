import type { ExportDeclarationStructure } from 'ts-morph';
import type { Catalogue } from '../resolve/catalogue.js';
import { fileOf, type Link, type Module } from './layout.js';
import { StructureKind } from './ts-morph.js';

export function indexFile(catalogue: Catalogue, link: Link): Module {
  const values = (path: string, namedExports: string[] = []): ExportDeclarationStructure => ({
    kind: StructureKind.ExportDeclaration,
    namedExports,
    moduleSpecifier: link(`./${path}`),
  });
  const types = (path: string, names: string[]): ExportDeclarationStructure => ({
    ...values(path, names),
    isTypeOnly: true,
  });
  return {
    path: 'index',
    origin: 'all definitions',
    statements: [
      values('api/functions'),
      types('api/spellings', ['DimensionName', 'Spelling', 'SystemName', 'UsageName']),
      values('runtime/convert/converter', ['converter']),
      types('runtime/format/options/best-options', ['BestOptions']),
      types('runtime/format/options/format-options', ['FormatOptions']),
      types('runtime/lookup/via/links', ['Via', 'ViaOptions']),
      types('runtime/parse/request/request', ['ParseOptions']),
      types('runtime/parse/parse', ['ParseResult']),
      types('runtime/parse/quantity-schema', ['QuantitySchema', 'SchemaIssue', 'SchemaOptions']),
      types('runtime/format/styles/output', ['FormatPart']),
      types('runtime/format/preferred', ['PreferredOptions']),
      types('runtime/format/unit-name', ['UnitNameOptions']),
      types('runtime/pack', ['Locale', 'LocalePack']),
      types('runtime/format/split', ['SplitOptions']),
      values('runtime/exact/logarithmic-unit', ['LogarithmicUnit']),
      values('runtime/unit', ['OffsetUnit', 'ReciprocalUnit', 'StandardUnit', 'Unit']),
      types('runtime/unit', ['Quantity', 'QuantityOf', 'Standard', 'UnitClass']),
      values('runtime/unit-error', ['UnitError']),
      types('runtime/unit-error', ['UnitErrorCode']),
      ...[...catalogue.dimensions.keys()].map((name) => values(fileOf(name))),
    ],
  };
}
