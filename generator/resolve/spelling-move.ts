import type { ResolvedUnit, Spelling } from './catalogue.js';
import type { Group } from './documents-by-dimension.js';

/** The units of one dimension, amended but not yet checked. */
export interface Gathered {
  readonly group: Group;
  readonly units: Map<string, ResolvedUnit | undefined>;
}

/** One formal spelling of one unit. */
export interface Holding {
  readonly units: Gathered['units'];
  readonly unit: ResolvedUnit;
  readonly spelling: Spelling;
}

/** One item of a `takes` list, and the units that lose it. */
export interface Move {
  readonly taker: string;
  readonly taken: Spelling;
  readonly from: readonly Holding[];
}
