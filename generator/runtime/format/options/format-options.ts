import type { Keys } from '../../cache.js';
import { type Via, type ViaOptions, withVia } from '../../lookup/via/links.js';
import { withLocale } from '../../pack.js';
import type { UnitLike, UnitList } from '../../spelling-types.js';
import { type DigitOptions, withDigitOptions } from '../numbers/digit-rule.js';
import type { BestOptions } from './best-options.js';
import type { Style } from './style-names.js';
export const SIGN_DISPLAYS = ['auto', 'always', 'exceptZero', 'negative', 'never'] as const;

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
  /** When to write a sign, as for `Intl.NumberFormat`. Of several parts, only the first has one. */
  readonly signDisplay?: (typeof SIGN_DISPLAYS)[number] | undefined;
  /** Leaves out the parts that are zero. */
  readonly hideZeros?: boolean | undefined;
  /** Shows at most so many parts, from the largest that is not zero. */
  readonly maxParts?: number | undefined;
}

export type AnyFormatOptions = FormatOptions<string, unknown, unknown, unknown>;

/** Adds every option to the keys of a cache. Those that vary most come last, where they add the fewest. */
export function withFormatOptions(keys: Keys, options: AnyFormatOptions): Keys {
  const forNumbers = withDigitOptions(keys, options)
    .and(options.fractions)
    .and(options.glyphs)
    .and(options.signDisplay);
  const forWords = withLocale(
    forNumbers.and(options.hideZeros).and(options.maxParts).and(options.style),
    options.locale,
  );
  return withVia(forWords, options.via).and(options.system).and(options.among).and(options.usage).and(options.to);
}
