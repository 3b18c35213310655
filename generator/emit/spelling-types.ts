import type { InterfaceDeclarationStructure, TypeAliasDeclarationStructure } from 'ts-morph';
import type { Catalogue, ResolvedDimension, Spelling, Spellings } from '../resolve/catalogue.js';
import { namesOf, symbolsOf } from '../resolve/spellings.js';
import { signature } from '../runtime/exact/measure.js';
import { hasOperator, normalize } from '../runtime/lookup/registry/spelling.js';
import { propertyName, quote, wrapped } from './literals.js';
import { StructureKind } from './ts-morph.js';

/** What the types import from `runtime/functions`. */
export const SPELLING_TYPE_IMPORTS: readonly string[] = ['type ByName', 'type BySpelling', 'type WordsFrom'];

/** Those that the index exports. The others are exported only so that a user's declaration files can name them. */
export const PUBLIC_SPELLING_TYPES: readonly string[] = ['DimensionName', 'Spelling', 'SystemName', 'UsageName'];

/** The types that let the compiler check and complete spellings. */
export function spellingTypes(catalogue: Catalogue): (InterfaceDeclarationStructure | TypeAliasDeclarationStructure)[] {
  const dimensions: ResolvedDimension[] = [...catalogue.dimensions.values()];
  const table = (
    name: string,
    docs: string,
    pick: (dimension: ResolvedDimension) => string[],
  ): InterfaceDeclarationStructure => ({
    kind: StructureKind.Interface,
    docs: [docs],
    isExported: true,
    name,
    properties: dimensions.map((dimension) => ({
      name: propertyName(dimension.name),
      type: union(pick(dimension).flatMap(variants)),
    })),
  });
  const borrowed = expressionsBySignature(dimensions);
  const systems = dimensions.flatMap(({ best }) => [...best.keys()]).sort();
  return [
    table('Symbols', 'The spellings that match only as written.', (dimension) => [
      ...texts(dimension, symbolsOf),
      ...(borrowed.get(signatureOf(dimension)) ?? []),
    ]),
    table('Names', 'The spellings that match in any letter case.', (dimension) =>
      texts(dimension, namesOf).flatMap(bothSpellings),
    ),
    table('Informal', 'The spellings that are accepted only where the dimension is given.', (dimension) =>
      texts(dimension, ({ informal }) => informal),
    ),
    table('Usages', 'What a quantity can be for.', ({ usages }) => Object.keys(usages)),
    inverse('DimensionsOf', 'The dimensions that have each spelling.', 'BySpelling<Symbols, Names>'),
    inverse('DimensionsOfName', 'The dimensions that have each name, in lower case.', 'ByName<Names>'),
    alias('SystemName', 'The name of a system that `best` can choose from.', union(systems)),
    alias('DimensionName', 'The name of a dimension.', 'keyof Symbols'),
    {
      ...alias('Spelling', 'Any declared spelling of a unit of dimension `D`.', "Words['spellingsIn'][D]"),
      typeParameters: [{ name: 'D', constraint: 'DimensionName', default: 'DimensionName' }],
    },
    {
      ...alias('UsageName', 'The name of a usage of dimension `D`.', "Usages[D] | 'default'"),
      typeParameters: [{ name: 'D', constraint: 'DimensionName', default: 'DimensionName' }],
    },
    alias(
      'Words',
      'All of the above, as the functions take it.',
      'WordsFrom<Symbols, Names, Informal, SystemName, DimensionsOf, DimensionsOfName, Usages>',
    ),
  ];
}

/** The most dimensions with equal exponents that share spellings, as each lists those of all the others. */
const MAX_SHARING = 32;

/** A spelling written as an expression, like `J/kg`, fits every dimension with its exponents. */
function expressionsBySignature(dimensions: readonly ResolvedDimension[]): Map<string, string[]> {
  const alike: Map<string, ResolvedDimension[]> = new Map(dimensions.map((dimension) => [signatureOf(dimension), []]));
  for (const dimension of dimensions) alike.get(signatureOf(dimension))?.push(dimension);
  const expressions = ({ units }: ResolvedDimension): string[] =>
    units
      .flatMap((unit) =>
        unit.reciprocal || unit.log || unit.offset ? [] : symbolsOf(unit.spellings).map(({ text }) => text),
      )
      .filter(hasOperator);
  return new Map([...alike].map(([key, group]) => [key, group.length > MAX_SHARING ? [] : group.flatMap(expressions)]));
}

function signatureOf({ standard }: ResolvedDimension): string {
  return signature(standard.measure.exponents);
}

function texts({ units }: ResolvedDimension, pick: (spellings: Spellings) => readonly Spelling[]): string[] {
  return units.flatMap(({ spellings }) => pick(spellings).map(({ text }) => text));
}

/** The look-alike forms that the run time takes as one spelling. */
function variants(text: string): string[] {
  const micro = /[µμ]/.test(text) ? ['\u00b5', '\u03bc'].map((mu) => text.replace(/[µμ]/g, mu)) : [];
  const forms: string[] = [text, ...micro, normalize(text)];
  return [...forms, ...forms.map((form) => form.replace(/\u03a9/g, '\u2126').replace(/Δ/g, '∆'))];
}

function bothSpellings(name: string): string[] {
  return [name, name.replace(/(met|lit)er/g, '$1re'), name.replace(/(met|lit)re/g, '$1er')];
}

function union(members: readonly string[]): TypeAliasDeclarationStructure['type'] {
  return members.length ? wrapped([...new Set(members)].map(quote), ' | ') : 'never';
}

function alias(name: string, docs: string, type: TypeAliasDeclarationStructure['type']): TypeAliasDeclarationStructure {
  return { kind: StructureKind.TypeAlias, docs: [docs], isExported: true, name, type };
}

function inverse(name: string, docs: string, base: string): InterfaceDeclarationStructure {
  // The base has this signature too, but linters take an interface without a member for a mistake.
  const indexSignatures = [{ isReadonly: true, keyName: 'spelling', keyType: 'string', returnType: 'unknown' }];
  return { kind: StructureKind.Interface, docs: [docs], isExported: true, name, extends: [base], indexSignatures };
}
