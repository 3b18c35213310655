import { memoizePairs } from '../cache.js';
import type { KnownDimension } from '../lookup/find-unit.js';
import type { Registry } from '../lookup/registry/registry.js';
import type { Known, Named, UnitLike, Words } from '../spelling-types.js';
import type { QuantityOf } from '../unit.js';
import { UnitError } from '../unit-error.js';
import type { KnownUsage, UsageWithin } from '../usage-types.js';
import { readEnds } from './full-reader.js';
import { prepareQuantityReader, prepareReader, readText } from './prepare-reader.js';
import type { ParseOptions } from './request/request.js';
import { attempt } from './text/source.js';

/** Each side names the other's member, so that a result can be taken apart before it is checked. */
export type ParseResult =
  | { readonly ok: true; readonly value: number; readonly error?: undefined }
  | { readonly ok: false; readonly error: UnitError; readonly value?: undefined };

type ParseFunction<W extends Words, Result> = <
  To extends UnitLike,
  Usage extends string = never,
  D extends Named<W> = never,
>(
  text: string,
  to: Known<W, To, D>,
  options?: ParseOptions<W['system'] | (string & {}), KnownUsage<W, To, Usage>>,
) => Result;

export type Parse<W extends Words> = ParseFunction<W, number>;
export type ParseRange<W extends Words> = ParseFunction<W, [low: number, high: number]>;
export type TryParse<W extends Words> = ParseFunction<W, ParseResult>;

export type ParseQuantity<W extends Words> = <D extends string = W['dimension'], Usage extends string = never>(
  text: string,
  options?: Omit<
    ParseOptions<W['system'] | (string & {}), UsageWithin<W, string extends D ? W['dimension'] : D, Usage>>,
    'via'
  > & {
    /** The dimension that the quantity must have, or a list of those that it may. */
    readonly dimension?: KnownDimension<W, D> | readonly KnownDimension<W, D>[] | undefined;
  },
) => QuantityOf<D>;

export function createParse<W extends Words>(registry: Registry): Parse<W> {
  // Without options there is nothing to compare but the unit, and that is quicker.
  const plainReader = memoizePairs((to) => prepareReader(registry(), to, undefined));
  return (text: string, to: unknown, options?: ParseOptions): number =>
    readText(options === undefined ? plainReader(to, undefined) : prepareReader(registry(), to, options), text).value;
}

export function createTryParse<W extends Words>(registry: Registry): TryParse<W> {
  const parse = createParse<W>(registry);
  return (text, to, options) => {
    const value = attempt(() => parse(text, to, options));
    return value instanceof UnitError ? { ok: false, error: value } : { ok: true, value };
  };
}

export function createParseRange<W extends Words>(registry: Registry): ParseRange<W> {
  return (text, to, options) => readEnds(prepareReader(registry(), to, options).request, text);
}

export function createParseQuantity<W extends Words>(registry: Registry): ParseQuantity<W> {
  return ((text: string, options?: unknown) => {
    const { value, target } = readText(prepareQuantityReader(registry(), options), text);
    return { value, unit: target.unit };
  }) as ParseQuantity<W>;
}
