import { didYouMean } from '../diagnostics/hint.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Declarations } from '../read/declarations.js';
import type { DimensionDeclaration } from '../read/keys/document.js';
import { PREFIXES } from '../read/prefixes.js';
import type { Text } from '../read/tree.js';
import type { Catalogue, ResolvedDimension } from './catalogue.js';

/** The documents that make up one dimension. */
export interface Group {
  readonly name: string;
  /** The one that declares it, if that is the user's, then those that extend it. */
  readonly documents: DimensionDeclaration[];
  readonly builtIn: ResolvedDimension | undefined;
  /** The id of its standard; undefined if a fault there has been reported. */
  readonly standard: string | undefined;
}

export function groupDocuments(
  { documents, doubtful }: Declarations,
  builtIn: () => Catalogue,
  problems: Problems,
): Group[] {
  const named = new Map<string, Group>();
  // A document at fault still has its units checked, and they can still be referred to.
  const strays: Group[] = [];
  const stray = (document: DimensionDeclaration): void => {
    strays.push({ name: '', documents: [document], builtIn: undefined, standard: undefined });
  };
  for (const document of documents.filter(({ extend }) => !extend)) {
    const name = document.dimension;
    const first = name && named.get(name.value)?.documents[0]?.dimension;
    if (name && !first) {
      named.set(name.value, {
        name: name.value,
        documents: [document],
        builtIn: undefined,
        standard: standardOf(document, name, problems),
      });
      continue;
    }
    if (name)
      problems.error(
        name.place,
        `the dimension ${name.value} is declared twice`,
        `to add units to it, write extend: ${name.value}`,
        first?.place,
      );
    else if (!document.faulty)
      problems.error(document.place, 'this document names no dimension', 'add `dimension: name`, or `extend: name`');
    stray(document);
  }
  for (const document of documents) {
    const name = document.extend;
    if (!name) continue;
    for (const key of ['dimension', 'standard'] as const) {
      const extra = document[key];
      if (extra)
        problems.error(
          extra.place,
          `${key} cannot stand beside extend`,
          'an extended dimension keeps its name and its standard',
        );
    }
    const group = named.get(name.value) ?? fromBuiltIn(builtIn().dimensions.get(name.value));
    if (group) {
      group.documents.push(document);
      named.set(name.value, group);
      continue;
    }
    if (!doubtful.has(name.value)) {
      const hint = didYouMean(problems, name.value, () => [...named.keys(), ...builtIn().dimensions.keys()]);
      problems.error(
        name.place,
        `unknown dimension ${name.value}`,
        hint ?? '`unitsmith list` shows the built-in dimensions',
      );
    }
    stray(document);
  }
  return [...named.values(), ...strays];
}

export function fromBuiltIn(dimension: ResolvedDimension | undefined): Group | undefined {
  return dimension && { name: dimension.name, documents: [], builtIn: dimension, standard: dimension.standard.id };
}

function standardOf(
  { standard, units = [], faulty }: DimensionDeclaration,
  name: Text,
  problems: Problems,
): string | undefined {
  const ids = units.map(([id]) => id.value);
  if (standard && ids.includes(standard.value)) return standard.value;
  if (standard && (ids.length || !faulty)) {
    const hint =
      prefixedStandardHint(standard.value, units) ??
      didYouMean(problems, standard.value, () => ids) ??
      'declare it under units in this document, by its own id';
    return problems.error(standard.place, `the standard ${standard.value} is not a unit of ${name.value}`, hint);
  }
  return faulty
    ? undefined
    : problems.error(name.place, `${name.value} has no standard`, `add \`standard: ${ids[0] ?? 'ID'}\``);
}

/** For `standard: KILOGRAM`, where `prefixes: [kilo]` on GRAM would make it. */
function prefixedStandardHint(standard: string, units: NonNullable<DimensionDeclaration['units']>): string | undefined {
  for (const [{ value: id }, { prefixes = [], symbol }] of units) {
    const prefix = PREFIXES.get(prefixes.find(({ value }) => value.toUpperCase() + id === standard)?.value ?? '');
    if (!prefix) continue;
    const declaration = `${standard}:${symbol ? ` { symbol: ${prefix.symbol}${symbol.value} }` : ''}`;
    const size = `factor: ${prefix.text}`;
    return `a prefix cannot make the standard: add \`${declaration}\` to units, give ${id} \`${size}\`, and take ${prefix.name} off its prefixes`;
  }
  return undefined;
}
