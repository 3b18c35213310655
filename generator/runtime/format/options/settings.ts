import { type Language, languageOf } from '../../language/language.js';
import type { Index } from '../../lookup/registry/registry.js';
import type { Via, ViaOptions } from '../../lookup/via/links.js';
import { invalidOption, oneOf } from '../../option-checks.js';
import type { UnitLike, UnitList } from '../../spelling-types.js';
import { show } from '../../unit-error.js';
import type { BestOptions } from '../best.js';
import { type DigitOptions, type DigitRule, digitRuleOf, PLAIN_RULE } from '../numbers/digit-rule.js';
import { MAX_DENOMINATOR } from '../numbers/fractions.js';
import type { Target } from '../units/target.js';
import { STYLES, type Style } from './style-names.js';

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

export interface AnyFormatOptions extends FormatOptions<string, unknown, unknown, unknown> {
  /** The unit that is named in place of the first: `min/km`, for a clock of minutes. */
  readonly shownAs?: Target;
}

/** The options that say how to write, checked and with their defaults. */
export interface Settings {
  readonly style: Style;
  readonly language: Language | undefined;
  /** Undefined for English, which needs no `Intl`. */
  readonly locale: string | undefined;
  readonly digits: DigitRule;
  /** How the last part is rounded beside a larger one. */
  readonly remainder: DigitRule;
  readonly fractions: readonly number[] | undefined;
  readonly glyphs: boolean;
  readonly hideZeros: boolean;
  readonly maxParts: number | undefined;
}

const FLAGS = [false, true];

type Rules = readonly [digits: DigitRule, remainder: DigitRule];

/** With a usage: whole numbers, but at least two significant digits, of which a larger part has one. */
function usualRules(given: DigitRule): Rules {
  const whole: DigitRule = { ...given, fixed: true, maxFraction: 0, priority: 'auto' };
  return [{ ...whole, significant: true, maxSignificant: 2, priority: 'morePrecision' }, whole];
}

const USUAL_RULES = /* @__PURE__ */ usualRules(PLAIN_RULE);

export function settingsOf(index: Index, options: AnyFormatOptions): Settings {
  const { fractions, maxParts, usage } = options;
  const given = digitRuleOf(options);
  const isUsual = usage !== undefined && !fractions && !given.fixed && !given.significant;
  const usual = isUsual ? (given === PLAIN_RULE ? USUAL_RULES : usualRules(given)) : undefined;
  const style = oneOf('style', options.style, STYLES);
  const language = style === 'iso' ? undefined : languageOf(index, options.locale);
  const settings: Settings = {
    style,
    language,
    locale: language?.intl,
    digits: usual?.[0] ?? given,
    remainder: usual?.[1] ?? given,
    fractions,
    glyphs: oneOf('glyphs', options.glyphs, FLAGS),
    hideZeros: oneOf('hideZeros', options.hideZeros, FLAGS) || style === 'iso',
    maxParts,
  };
  if (fractions !== undefined) checkFractions(settings);
  else if (settings.glyphs) throw invalidOption('glyphs needs fractions, such as fractions: [2, 3, 4]');
  if (maxParts !== undefined && !isCount(maxParts, Infinity)) {
    throw invalidOption(`maxParts must be a whole number from 1, not ${show(maxParts)}`);
  }
  if (options.hideZeros || maxParts) {
    const name = maxParts ? 'maxParts' : 'hideZeros';
    if (style === 'clock') throw notInStyle(name, style, ['clock']);
    if (style !== 'iso' && usage === undefined && !Array.isArray(options.to)) {
      throw invalidOption(`${name} needs a list of units in "to", or a usage`);
    }
  }
  return settings;
}

/** The error for something that the `refusing` styles cannot write. */
export function notInStyle(what: string, style: Style, refusing: readonly Style[]): Error {
  const possible = STYLES.filter((other) => !refusing.includes(other)).map(show);
  return invalidOption(`${what} does not go with the style ${show(style)}, only with ${possible.join(', ')}`);
}

function checkFractions({ fractions, style, digits }: Settings): void {
  if (!Array.isArray(fractions) || !fractions.length || ![...fractions].every((n) => isCount(n, MAX_DENOMINATOR))) {
    throw invalidOption(
      `fractions must be a list of whole denominators from 1 to ${MAX_DENOMINATOR}, such as [2, 3, 4]`,
    );
  }
  if (style === 'clock' || style === 'iso') throw notInStyle('fractions', style, ['clock', 'iso']);
  if (digits.fixed || digits.significant || digits.priority !== 'auto') {
    throw invalidOption(
      'fractions does not go with options for decimals or significant digits, only with roundingMode, useGrouping and minimumIntegerDigits',
    );
  }
}

function isCount(value: number, most: number): boolean {
  return typeof value === 'number' && value >= 1 && value <= most && value === Math.floor(value);
}
