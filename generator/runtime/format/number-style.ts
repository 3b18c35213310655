import { remember } from '../cache.js';
import { INTL_CACHE_LIMIT, locales, withIntl } from '../locale.js';

/** The digit options of `Intl.NumberFormat`, with their meaning there. */
export interface DigitOptions {
  readonly minimumIntegerDigits?: number | undefined;
  readonly minimumFractionDigits?: number | undefined;
  readonly maximumFractionDigits?: number | undefined;
  readonly minimumSignificantDigits?: number | undefined;
  readonly maximumSignificantDigits?: number | undefined;
  readonly roundingPriority?: 'auto' | 'morePrecision' | 'lessPrecision' | undefined;
  readonly roundingIncrement?: number | undefined;
  readonly roundingMode?:
    | 'ceil'
    | 'floor'
    | 'expand'
    | 'trunc'
    | 'halfCeil'
    | 'halfFloor'
    | 'halfExpand'
    | 'halfTrunc'
    | 'halfEven'
    | undefined;
  readonly trailingZeroDisplay?: 'auto' | 'stripIfInteger' | undefined;
  readonly useGrouping?: boolean | 'always' | 'auto' | 'min2' | undefined;
}

/** Options for `Intl.NumberFormat`, some newer than the ES2020 types. */
export type NumberStyle = { readonly [option: string]: unknown };

const DIGIT_OPTIONS: readonly (keyof DigitOptions)[] = [
  'minimumIntegerDigits',
  'minimumFractionDigits',
  'maximumFractionDigits',
  'minimumSignificantDigits',
  'maximumSignificantDigits',
  'roundingPriority',
  'roundingIncrement',
  'roundingMode',
  'trailingZeroDisplay',
  'useGrouping',
];

/** Outside this range, a number is written with an exponent. */
export const SMALL: number = 1e-6;
export const LARGE: number = 1e15;

const formatters: Map<string, Intl.NumberFormat> = /* @__PURE__ */ new Map();

/** By default 3 decimals or 6 significant digits, whichever shows more. */
export function styleFor(value: number, options: DigitOptions): NumberStyle {
  const style: { [option: string]: unknown } = {};
  for (const name of DIGIT_OPTIONS) if (options[name] !== undefined) style[name] = options[name];
  const size = Math.abs(value);
  const fixed =
    (options.minimumFractionDigits ?? options.maximumFractionDigits ?? options.roundingIncrement) !== undefined;
  const significant = (options.minimumSignificantDigits ?? options.maximumSignificantDigits) !== undefined;
  // Whoever asks for so many decimals wants a tiny value shown as 0.
  const extreme = size >= LARGE || (size > 0 && size < SMALL && (significant || !fixed));
  const byDefault: NumberStyle =
    size >= 1000 && !extreme ? { maximumFractionDigits: 3 } : { maximumSignificantDigits: 6 };
  return { ...style, ...(extreme && { notation: 'scientific' }), ...(!fixed && !significant && byDefault) };
}

export function formatter(locale: string, style: NumberStyle): Intl.NumberFormat {
  const make = (): Intl.NumberFormat =>
    withIntl(locale, () => new Intl.NumberFormat(locales(locale), style as Intl.NumberFormatOptions));
  return remember(formatters, `${locale} ${JSON.stringify(style)}`, make, INTL_CACHE_LIMIT);
}

/** The value that will be shown, so that carries and plurals follow the digits that people see. Never -0. */
export function round(value: number, options: DigitOptions): number {
  if (!Number.isFinite(value)) return value;
  const rounded = Number(formatter('en', { ...styleFor(value, options), useGrouping: false }).format(value));
  return Number.isFinite(rounded) ? rounded + 0 : value;
}
