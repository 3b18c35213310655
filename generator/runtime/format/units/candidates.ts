import { applyPlan } from '../../exact/plan.js';
import type { Declared } from '../../lookup/registry/registry.js';
import type { Layout } from './split-plan.js';
import type { Target } from './target.js';
export type DeclaredTarget = Target & { readonly reading: Declared };

/** A way to state a value, which is taken if the value comes to at least `from` of its first unit. */
export interface Candidate {
  readonly first: DeclaredTarget;
  readonly from: number;
  readonly layout: Layout;
}

/** The candidates for the values of one given unit. */
export interface CandidateList {
  /** From large to small, and never none. */
  readonly descending: readonly Candidate[];
  /** Set if zero is not to be treated as a value like any other. */
  readonly forZero?: Candidate | undefined;
  readonly forNotFinite: Candidate;
}

export function soleUnit(target: DeclaredTarget): Candidate {
  return { first: target, from: 1, layout: target };
}

/** The first candidate that the value reaches, else the last. */
export function candidateFor({ descending, forZero, forNotFinite }: CandidateList, value: number): Candidate {
  if (!Number.isFinite(value)) return forNotFinite;
  if (!value && forZero) return forZero;
  let position = 0;
  while (position < descending.length - 1 && !reaches(descending[position] as Candidate, value)) position++;
  return descending[position] as Candidate;
}

function reaches({ first: { plan }, from }: Candidate, value: number): boolean {
  // The head of a scale is good to 26 bits, so only a value very near the mark needs the exact result.
  const rough = plan.linear ? Math.abs(value * plan.scaleHead) : from;
  return rough > from * 1.000001 || (!(rough < from * 0.999999) && Math.abs(applyPlan(plan, value)) >= from);
}
