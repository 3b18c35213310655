import { fromDecimal } from '../../exact/ratio.js';
import type { DigitRule } from './digit-rule.js';
import { modeForSize, roundExactly, roundQuickly } from './rounding.js';

/** The ASCII digits that show a size. */
export interface Digits {
  readonly whole: string;
  readonly decimals: string;
  /** Zero if none is written. */
  readonly exponent: number;
}

/** Outside this range, a number is written with an exponent. */
const SMALL = 1e-6;
export const LARGE: number = 1e15;

const powersOfTen: Float64Array = /* @__PURE__ */ new Float64Array(800);

/** The value that will be shown, so that carries and plurals follow the digits that people see. Never -0. */
export function roundDecimal(value: number, rule: DigitRule): number {
  if (!value || !Number.isFinite(value)) return value + 0;
  const size = Math.abs(value);
  const exponent = exponentOf(size);
  const places = bySignificant(rule, exponent) ? rule.maxSignificant - 1 - exponent : rule.maxFraction;
  const mode = modeForSize(rule.mode, value);
  const rounded =
    roundQuickly(size, rule.increment * powerOfTen(Math.max(0, -places)), powerOfTen(Math.max(0, places)), mode) ??
    roundExactly(size, fromDecimal(`${rule.increment}e${-places}`), mode);
  return rounded === Infinity ? value : Math.sign(value) * rounded + 0;
}

/** Whether a size is too small to show without an exponent. Whoever asks for so many decimals wants none. */
export function isTiny(size: number, { fixed, significant }: DigitRule): boolean {
  return size > 0 && size < SMALL && (significant || !fixed);
}

/** Every digit of a size that has been rounded, and the zeros that the rule adds. `plain` forbids an exponent. */
export function digitsOf(size: number, rule: DigitRule, plain: boolean): Digits {
  const magnitude = size && exponentOf(size);
  const exponent = !plain && (size >= LARGE || isTiny(size, rule)) ? magnitude : 0;
  const text = size && (size < SMALL || size >= LARGE) ? spellOut(size, magnitude - exponent) : `${size}`;
  const point = text.indexOf('.');
  const decimals = point < 0 ? '' : text.slice(point + 1);
  const fixed = exponent ? 0 : rule.minFraction;
  const least = bySignificant(rule, magnitude) ? rule.minSignificant - 1 - magnitude + exponent : fixed;
  return {
    whole: point < 0 ? text : text.slice(0, point),
    decimals: decimals.length >= least || (rule.stripZeros && !decimals) ? decimals : decimals.padEnd(least, '0'),
    exponent,
  };
}

/** The digits of a size, with the first at the given power of ten. */
function spellOut(size: number, magnitude: number): string {
  const digits = size.toExponential().replace(/\.|e.*/g, '');
  const padded = '0'.repeat(Math.max(0, -magnitude)) + digits.padEnd(magnitude + 1, '0');
  const point = Math.max(0, magnitude) + 1;
  return `${padded.slice(0, point)}.${padded.slice(point)}`;
}

/** Whether significant digits limit a number of this magnitude, or decimals. By default, whichever shows more. */
function bySignificant(rule: DigitRule, exponent: number): boolean {
  const { fixed, significant, priority } = rule;
  if (!fixed && !significant && exponent >= 3) return powerOfTen(exponent) >= LARGE;
  if (priority === 'auto') return significant || !fixed;
  return rule.maxSignificant - 1 - exponent >= rule.maxFraction === (priority === 'morePrecision');
}

/** The power of ten of the first digit. A logarithm alone can be one out beside such a power. */
function exponentOf(size: number): number {
  if (size >= 1 && size < 1000) return size < 10 ? 0 : size < 100 ? 1 : 2;
  const nearest = Math.round(Math.log10(size));
  return size < powerOfTen(nearest) ? nearest - 1 : nearest;
}

/** Engines round `10 ** n` as they like, but read `1e23` alike. */
function powerOfTen(exponent: number): number {
  powersOfTen[exponent + 400] ||= Number(`1e${exponent}`);
  return powersOfTen[exponent + 400] as number;
}
