import type { Index, Registry } from '../lookup/registry/registry.js';
import type { Via } from '../lookup/via/links.js';
import { optionsOf } from '../option-checks.js';
import type { Known, Matching, Named, UnitLike, Words } from '../spelling-types.js';
import type { Maybe, PassThrough } from '../unit.js';
import { notANumber } from '../unit-error.js';
import type { KnownUsage } from '../usage-types.js';
import { layoutFor } from './layout.js';
import { type AnyFormatOptions, type FormatOptions, settingsOf } from './options/settings.js';
import { preConversionFor, preConvert } from './pre-conversion.js';
import { type Output, textOf, writeAmounts } from './styles/write.js';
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
  const approximate = numberOf(value);
  const preConversion = preConversionFor(index, unit, options);
  if (preConversion) formatTo(out, index, preConvert(preConversion, value), preConversion.unit, preConversion.options);
  else {
    const settings = settingsOf(index, options);
    writeAmounts(out, amountsOf(value, layoutFor(index, approximate, unit, options), settings), settings, options);
  }
}

export function numberOf(value: unknown): number {
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : notANumber(value);
}
