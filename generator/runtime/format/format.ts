import type { Index, Registry } from '../lookup/registry/registry.js';
import type { Via } from '../lookup/via/links.js';
import { optionsOf } from '../option-checks.js';
import type { Known, Matching, Named, UnitLike, Words } from '../spelling-types.js';
import type { Maybe, PassThrough } from '../unit.js';
import { notANumber } from '../unit-error.js';
import type { KnownUsage } from '../usage-types.js';
import type { AnyFormatOptions, FormatOptions } from './options/format-options.js';
import { preConvert } from './pre-conversion.js';
import { prepareFormat, writeAmounts } from './prepare-format.js';
import { type Output, textOf } from './styles/output.js';
import { amountsOf } from './units/amounts.js';

/** The options of a call, with its units and its usage checked against `From`. */
export type CheckedOptions<W extends Words, From, To, Among, Link, Usage, D extends Named<W>> = FormatOptions<
  W['system'] | (string & {}),
  Matching<W, From, To, D, Link>,
  Matching<W, From, Among, D, Link>,
  Link,
  KnownUsage<W, From, Usage>
>;

/** A function that takes the arguments of `format`. */
export type Formatter<W extends Words, Result> = <
  From extends UnitLike,
  To extends UnitLike = never,
  Among extends UnitLike = never,
  V extends Maybe<number | bigint> = number,
  Link extends Via | undefined = undefined,
  Usage extends string = never,
  D extends Named<W> = never,
>(
  value: V,
  unit: Known<W, From, D>,
  options?: CheckedOptions<W, From, To, Among, Link, Usage, D>,
) => PassThrough<V, Result>;

export type Format<W extends Words> = Formatter<W, string>;

export function createFormat<W extends Words>(registry: Registry): Format<W> {
  return ((value: Maybe<number | bigint>, unit: unknown, options?: AnyFormatOptions): Maybe<string> => {
    const text = formatIn(registry(), value ?? 0, unit, optionsOf(options));
    // A gap is handed back only now, so that it hides no bad unit or option.
    return value === null || value === undefined ? (value as Maybe<never>) : text;
  }) as Format<W>;
}

export function formatIn(index: Index, value: number | bigint, unit: unknown, options: AnyFormatOptions): string {
  return textOf((out) => formatTo(out, index, value, unit, options));
}

export function formatTo(
  out: Output,
  index: Index,
  value: number | bigint,
  unit: unknown,
  options: AnyFormatOptions,
): void {
  checkAmount(value);
  const prepared = prepareFormat(index, unit, options);
  const converted = preConvert(prepared, value);
  writeAmounts(out, amountsOf(converted, prepared.layoutFor(Number(converted)), prepared.settings), prepared);
}

export function checkAmount(value: unknown): void {
  if (typeof value !== 'number' && typeof value !== 'bigint') notANumber(value);
}
