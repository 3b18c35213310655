import { didYouMean } from '../diagnostics/hint.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Text } from '../read/tree.js';
import type { ResolvedUnit } from './catalogue.js';

/** The units of one dimension by id. A unit at fault keeps its id here, so that naming it is no second error. */
export type UnitsById = ReadonlyMap<string, ResolvedUnit | undefined>;

export function memberNamed(
  id: Text,
  dimension: string,
  members: UnitsById,
  problems: Problems,
): ResolvedUnit | undefined {
  if (members.has(id.value)) return members.get(id.value);
  return problems.error(
    id.place,
    `${id.value} is not a unit of ${dimension}`,
    didYouMean(problems, id.value, () => members.keys()) ?? 'declare it under units',
  );
}
