import type { Keys } from '../../cache.js';
import { invalidOption, oneOf } from '../../option-checks.js';
import { show } from '../../unit-error.js';
import { ROUNDING_MODES, type RoundingMode } from './rounding.js';

/** The digit options of `Intl.NumberFormat`, with their meaning there. */
export interface DigitOptions {
  readonly minimumIntegerDigits?: number | undefined;
  readonly minimumFractionDigits?: number | undefined;
  readonly maximumFractionDigits?: number | undefined;
  readonly minimumSignificantDigits?: number | undefined;
  readonly maximumSignificantDigits?: number | undefined;
  readonly roundingPriority?: 'auto' | 'morePrecision' | 'lessPrecision' | undefined;
  readonly roundingIncrement?: number | undefined;
  readonly roundingMode?: RoundingMode | undefined;
  readonly trailingZeroDisplay?: 'auto' | 'stripIfInteger' | undefined;
  readonly useGrouping?: boolean | 'always' | 'auto' | 'min2' | undefined;
}

/** Digit options, checked and with their defaults. */
export interface DigitRule {
  readonly minInteger: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  readonly minSignificant: number;
  readonly maxSignificant: number;
  /** Which kinds of limit were given. */
  readonly fixed: boolean;
  readonly significant: boolean;
  readonly priority: DigitOptions['roundingPriority'];
  readonly increment: number;
  readonly mode: RoundingMode;
  readonly stripZeros: boolean;
  readonly grouping: DigitOptions['useGrouping'];
  /** Set for one number that is to be written with a plus sign. */
  readonly hasPlus?: boolean;
}

const PRIORITIES = ['auto', 'morePrecision', 'lessPrecision'] as const;
const ZERO_DISPLAYS = ['auto', 'stripIfInteger'] as const;
const GROUPINGS: readonly DigitOptions['useGrouping'][] = [undefined, true, false, 'auto', 'always', 'min2'];
const INCREMENTS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 250, 500, 1000, 2000, 2500, 5000];

/** Adds every digit option to the keys of a cache. */
export function withDigitOptions(keys: Keys, options: DigitOptions): Keys {
  return keys
    .and(options.minimumIntegerDigits)
    .and(options.roundingPriority)
    .and(options.roundingIncrement)
    .and(options.roundingMode)
    .and(options.trailingZeroDisplay)
    .and(options.useGrouping)
    .and(options.minimumSignificantDigits)
    .and(options.maximumSignificantDigits)
    .and(options.minimumFractionDigits)
    .and(options.maximumFractionDigits);
}

export function digitRuleOf(options: DigitOptions): DigitRule {
  const minFraction = count('minimumFractionDigits', options.minimumFractionDigits, 0, 100);
  const maxFraction = count('maximumFractionDigits', options.maximumFractionDigits, minFraction ?? 0, 100);
  const minSignificant = count('minimumSignificantDigits', options.minimumSignificantDigits, 1, 21);
  const maxSignificant = count('maximumSignificantDigits', options.maximumSignificantDigits, minSignificant ?? 1, 21);
  const increment = oneOf('roundingIncrement', options.roundingIncrement, INCREMENTS);
  const fixed = (minFraction ?? maxFraction ?? options.roundingIncrement) !== undefined;
  const significant = (minSignificant ?? maxSignificant) !== undefined;
  const rule: DigitRule = {
    minInteger: count('minimumIntegerDigits', options.minimumIntegerDigits, 1, 21) ?? 1,
    minFraction: minFraction ?? 0,
    maxFraction: maxFraction ?? Math.max(minFraction ?? 0, increment > 1 ? 0 : 3),
    minSignificant: minSignificant ?? 1,
    maxSignificant: maxSignificant ?? (fixed || significant ? 21 : 6),
    fixed,
    significant,
    priority: oneOf('roundingPriority', options.roundingPriority, PRIORITIES),
    increment,
    mode: oneOf('roundingMode', options.roundingMode, ROUNDING_MODES),
    stripZeros: oneOf('trailingZeroDisplay', options.trailingZeroDisplay, ZERO_DISPLAYS) !== 'auto',
    grouping: oneOf('useGrouping', options.useGrouping, GROUPINGS),
  };
  if (increment > 1 && (significant || rule.priority !== 'auto' || rule.minFraction !== rule.maxFraction)) {
    throw invalidOption(
      'roundingIncrement needs equal minimumFractionDigits and maximumFractionDigits, and no significant digits or roundingPriority',
    );
  }
  return rule;
}

/** Like `Intl`, this takes `'2'` and `2.5` for 2. */
function count(name: string, value: number | undefined, least: number, most: number): number | undefined {
  if (value === undefined || value === null) return undefined;
  const number = typeof value === 'string' ? Number(value) : value;
  if (typeof number === 'number' && number >= least && number <= most) return Math.floor(number);
  throw invalidOption(`${name} must be from ${least} to ${most}, not ${show(value)}`);
}
