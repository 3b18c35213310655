import { type Via, type ViaOptions, viaKey } from '../../lookup/via/links.js';
import { localeKey } from '../../pack.js';
import type { UnitLike, UnitList } from '../../spelling-types.js';
import type { DigitOptions } from '../numbers/digit-rule.js';
import type { BestOptions } from './best-options.js';
import type { Style } from './style-names.js';
export interface FormatOptions<System extends string = string, To = UnitLike, Among = To, Link = Via, Usage = string>
  extends DigitOptions,
    ViaOptions<Link>,
    BestOptions<System, Among, Usage> {
  /** A unit, `best`, or units from large to small to split the value into. By default the given unit. */
  readonly to?: To | 'best' | UnitList<Among> | undefined;
  /** By default `symbol`. */
  readonly style?: Style | undefined;
  /** Writes the nearest fraction with one of these denominators, in place of decimals. */
  readonly fractions?: readonly number[] | undefined;
  /** Writes a fraction as one character, such as ½, where there is one. */
  readonly glyphs?: boolean | undefined;
  /** Leaves out the parts that are zero. */
  readonly hideZeros?: boolean | undefined;
  /** Shows at most so many parts, from the largest that is not zero. */
  readonly maxParts?: number | undefined;
}

export type AnyFormatOptions = FormatOptions<string, unknown, unknown, unknown>;

/** Every option, as keys of a cache. Those that vary most come last, where they add the fewest keys. */
export function formatKeys(options: AnyFormatOptions): unknown[] {
  return [
    options.minimumIntegerDigits,
    options.roundingPriority,
    options.roundingIncrement,
    options.roundingMode,
    options.trailingZeroDisplay,
    options.useGrouping,
    options.minimumSignificantDigits,
    options.maximumSignificantDigits,
    options.minimumFractionDigits,
    options.maximumFractionDigits,
    options.fractions,
    options.glyphs,
    options.hideZeros,
    options.maxParts,
    options.style,
    options.system,
    options.among,
    localeKey(options.locale),
    viaKey(options.via),
    options.usage,
    options.to,
  ];
}
