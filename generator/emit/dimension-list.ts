import type { VariableStatementStructure } from 'ts-morph';
import { compareText } from '../diagnostics/problems.js';
import type { ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { shortRatio } from '../resolve/class-members.js';
import { sameRatio } from '../runtime/exact/measure.js';
import { ONE } from '../runtime/exact/ratio.js';
import type { DimensionEntry } from '../runtime/lookup/registry/registry.js';
import { block, literal, propertyName } from './literals.js';
import { StructureKind, VariableDeclarationKind } from './ts-morph.js';

// The catalogue and the table state these facts in the same words, so one that is added here reaches both.

/** What a conversion needs to know of a dimension, as the members of an object literal. */
export function mainFacts({ name, standard, kind, traits }: ResolvedDimension): string[] {
  const { exponents, size } = standard.measure;
  return members({
    name,
    exponents: Object.fromEntries([...exponents].sort(([a], [b]) => compareText(a, b))),
    ...(!sameRatio(size, ONE) && { size: shortRatio(size) }),
    ...(kind.size && { kind: Object.fromEntries(kind) }),
    ...(traits.length && { traits }),
  });
}

/** The other facts, given a way to refer to a unit. */
export function otherFacts({ best, usages }: ResolvedDimension, refer: (unit: ResolvedUnit) => string): string[] {
  const lists = [...best].map(([system, units]) => `${propertyName(system)}: [${units.map(refer).join(', ')}]`);
  const byUsage = Object.entries(usages).map(([usage, byRegions]) => {
    const rows = Object.entries(byRegions).map(([regions, list]) => `${propertyName(regions)}: ${literal(list)}`);
    return `${propertyName(usage)}: ${block('{}', rows)}`;
  });
  return Object.entries({ best: lists, usages: byUsage }).flatMap(([name, items]) =>
    items.length ? `${name}: ${block('{}', items)}` : [],
  );
}

export function unitList(units: readonly string[]): string {
  // As a tuple: the type checker gives up on the common type of a thousand classes.
  return `units: ${block('[]', units)}${units.length > 500 ? ' as const' : ''}`;
}

function members(facts: Partial<DimensionEntry>): string[] {
  return Object.entries(facts).map(([name, value]) => `${name}: ${literal(value)}`);
}

/** An exported array with a literal for each dimension. */
export function dimensionList(
  name: string,
  itemType: string,
  docs: string,
  literals: readonly string[],
): VariableStatementStructure {
  // ts-morph indents every line of an initializer but the first.
  const initializer = `[\n${literals.join(',\n')}]`;
  return {
    kind: StructureKind.VariableStatement,
    docs: [docs],
    isExported: true,
    declarationKind: VariableDeclarationKind.Const,
    declarations: [{ name, type: `readonly ${itemType}[]`, initializer }],
  };
}
