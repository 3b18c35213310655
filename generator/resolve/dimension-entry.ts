import { compareText } from '../diagnostics/problems.js';
import { sameRatio } from '../runtime/exact/measure.js';
import { ONE } from '../runtime/exact/ratio.js';
import type { DimensionEntry } from '../runtime/lookup/registry/registry.js';
import type { ResolvedDimension, ResolvedUnit } from './catalogue.js';
import { shortRatio } from './class-members.js';

/** A `DimensionEntry` in which something else stands for each class, such as its name or its position. */
export interface EntryOf<Reference> extends Omit<DimensionEntry, 'units' | 'best'> {
  readonly units: readonly Reference[];
  readonly best?: { readonly [system: string]: readonly Reference[] };
}

/** What the runtime is told of a dimension. A fact that is added here reaches modules, the package and the commands. */
export function dimensionEntry<Reference>(
  { name, standard, kind, traits, units, best, usages, tolerances, homographs }: ResolvedDimension,
  refer: (unit: ResolvedUnit) => Reference,
): EntryOf<Reference> {
  const { exponents, size } = standard.measure;
  return {
    name,
    exponents: Object.fromEntries([...exponents].sort(([a], [b]) => compareText(a, b))),
    ...(!sameRatio(size, ONE) && { size: shortRatio(size) }),
    ...(kind.size && { kind: Object.fromEntries(kind) }),
    ...(traits.length && { traits }),
    units: units.map(refer),
    ...(best.size && { best: Object.fromEntries([...best].map(([system, list]) => [system, list.map(refer)])) }),
    ...(Object.keys(usages).length && { usages }),
    ...(Object.keys(tolerances).length && { tolerances }),
    ...(homographs.length && { homographs }),
  };
}
