// The bundler plugin writes calls to this file, in place of a `convert` whose units it knows.

import { quickLevel } from '../exact/fast-level.js';
import { convertLevel } from '../exact/logarithm.js';
import { applyPlan, makePlan } from '../exact/plan.js';
import type { Scale } from '../unit.js';
import { convertOther } from './convert.js';

/** A `Scale` as JSON, with the digits of each bigint as text, and the name that errors call it by. */
export interface WrittenScale {
  readonly name: string;
  readonly [member: string]: string | number | boolean | readonly (string | number)[];
}

/** `convert` for one pair of units. */
export function inlined(from: WrittenScale, to: WrittenScale): (value: unknown) => unknown {
  const plan = makePlan(reviveScale(from), reviveScale(to));
  const other = (value: unknown): unknown => convertOther(value, plan, from.name, to.name);
  return (value) => (typeof value === 'number' ? applyPlan(plan, value) : other(value));
}

/** Adds the code for logarithms, which a bundle has only if it calls this. */
export function level(scale: WrittenScale): object {
  return { ...scale, convertLevel, quickLevel };
}

function reviveScale(written: WrittenScale): Scale {
  const revive = (part: unknown): unknown => (typeof part === 'string' ? BigInt(part) : part);
  const members = Object.entries(written).map(([key, value]) => [
    key,
    Array.isArray(value) ? value.map(revive) : value,
  ]);
  return Object.fromEntries(members);
}
