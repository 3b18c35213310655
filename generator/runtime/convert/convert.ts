import { memoizePairs, type PairFunction } from '../cache.js';
import { applyPlan, applyPlanToAll, makePlan, type Plan } from '../exact/plan.js';
import { matchPair, scales } from '../lookup/matching/disambiguate.js';
import { label } from '../lookup/matching/unknown-unit.js';
import type { Registry } from '../lookup/registry/registry.js';
import type { Via, ViaOptions } from '../lookup/via/links.js';
import type { Known, Matching, Named, UnitLike, Words } from '../spelling-types.js';
import { notANumber, show, UnitError } from '../unit-error.js';
import { convertBigInt } from './convert-bigint.js';
import { type LinkedFunction, linkedPlan, memoizeLinked } from './linked-plan.js';

export type Converted<V> = V extends number ? number : V extends bigint ? bigint : V;

export type Convert<W extends Words> = <
  V extends number | bigint | null | undefined,
  From extends UnitLike,
  To extends UnitLike,
  D extends Named<W> = never,
  Link extends Via | undefined = undefined,
>(
  value: V,
  from: Known<W, From, D>,
  to: Matching<W, From, To, D, Link>,
  options?: ViaOptions<Link>,
) => Converted<V>;

export type ConvertAll<W extends Words> = <
  From extends UnitLike,
  To extends UnitLike,
  D extends Named<W> = never,
  Link extends Via | undefined = undefined,
>(
  values: ArrayLike<number | null | undefined>,
  from: Known<W, From, D>,
  to: Matching<W, From, To, D, Link>,
  out?: Float64Array,
  options?: ViaOptions<Link>,
) => Float64Array;

export function createConvert<W extends Words>(registry: Registry): Convert<W> {
  const planFor = createPlanner(registry);
  const linkedPlanFor = createLinkedPlanner(registry);
  return ((value: unknown, from: unknown, to: unknown, options?: ViaOptions): unknown => {
    const via = options?.via;
    const plan = via === undefined ? planFor(from, to) : linkedPlanFor(from, to, via);
    return typeof value === 'number' ? applyPlan(plan, value) : convertOther(value, plan, from, to);
  }) as Convert<W>;
}

export function createConvertAll<W extends Words>(registry: Registry): ConvertAll<W> {
  const planFor = createPlanner(registry);
  const linkedPlanFor = createLinkedPlanner(registry);
  return (
    values: ArrayLike<unknown>,
    from: unknown,
    to: unknown,
    out?: Float64Array,
    options?: ViaOptions<unknown>,
  ): Float64Array => {
    const via = options?.via;
    const plan = via === undefined ? planFor(from, to) : linkedPlanFor(from, to, via);
    const source = toFloat64(values);
    if (out === undefined)
      return applyPlanToAll(plan, source, source === values ? new Float64Array(source.length) : source);
    if (!(isFloat64(out) || Array.isArray(out)) || out.length < source.length) {
      throw new UnitError('invalid-quantity', `out must be a Float64Array with room for ${source.length} values`);
    }
    const overlaps = out.buffer === source.buffer && out.byteOffset > source.byteOffset;
    return applyPlanToAll(plan, overlaps ? source.slice() : source, out);
  };
}

function createPlanner(registry: Registry): PairFunction<Plan> {
  return memoizePairs((from, to) => makePlan(...scales(...matchPair(registry(), from, to))));
}

function createLinkedPlanner(registry: Registry): LinkedFunction<Plan> {
  return memoizeLinked((from, to, via) => linkedPlan(registry(), from, to, via).plan);
}

export function convertOther(value: unknown, plan: Plan, from: unknown, to: unknown): unknown {
  if (value === null || value === undefined) return value;
  if (typeof value !== 'bigint') return notANumber(value);
  const result = convertBigInt(value, plan);
  if (result !== undefined) return result;
  throw new UnitError(
    'inexact',
    `${value} ${label(from)} is not a whole number of ${label(to)}. Pass a number instead of a bigint`,
  );
}

/** Checks every element before any is written, so that a bad one leaves `out` as it was. A gap is NaN. */
function toFloat64(values: ArrayLike<unknown>): Float64Array {
  if (isFloat64(values)) return values;
  if (typeof values !== 'object' || !Number.isInteger(values?.length) || values.length < 0) {
    throw new UnitError('invalid-quantity', `Expected an array of numbers, not ${show(values)}`);
  }
  const copy: Float64Array = new Float64Array(values.length);
  for (let i = 0; i < copy.length; i++) {
    const value = values[i] ?? Number.NaN;
    if (typeof value !== 'number')
      throw new UnitError('invalid-quantity', `Expected a number at index ${i}, not ${show(value)}`);
    copy[i] = value;
  }
  return copy;
}

/** Unlike `instanceof`, also knows an array from another realm. */
function isFloat64(values: unknown): values is Float64Array {
  return (values as Float64Array | undefined)?.[Symbol.toStringTag] === 'Float64Array';
}
