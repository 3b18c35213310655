import type { Fraction } from '../unit.js';
import { fromBinary, fromDecimal, minus, toNumber } from './ratio.js';

// The fast path holds a constant as a 26-bit head plus a double tail. A product of two heads is exact,
// and the tails carry the sum to about 2^-76, which is within 10^-6 ulp.

/** The leading 26 bits of a double (Veltkamp's splitting). */
export function head(value: number): number {
  const spread = value * 134217729;
  return spread - (spread - value);
}

/** A constant as head and tail; NaN for one so large or small that products with it could leave the normal range. */
export function halves(value: Fraction): [head: number, tail: number] {
  const top = head(toNumber(value));
  const size = Math.abs(top);
  if (value[0] && !(size > 1e-160 && size < 1e160)) return [Number.NaN, Number.NaN];
  return [top, toNumber(minus(value, fromBinary(top)))];
}

const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

// For each binary exponent, the head and tail of the power of ten that scales its smallest double to 15 digits.
const scalingPowers: Float64Array = /* @__PURE__ */ new Float64Array(4096);

/**
 * The number that a double stands for, less the double's head. NaN where doubles cannot tell: beyond 1e±99,
 * at a decimal half-way between two doubles, and until `prepare` has seen a value of the same exponent.
 */
export function beyondHead(x: number, top: number): number {
  // Most typed numbers have at most seven whole digits and eight decimals, and need no table.
  const digits = roundToWhole(x * 1e8);
  return digits / 1e8 === x && x * x < 1e14 ? (digits - top * 1e8) * 1e-8 : x - top + decimalGap(x, top);
}

/**
 * Fills the table's row for this value; false if there was nothing to fill. It is kept apart from `beyondHead`,
 * where even a call that is never made would slow every value.
 */
export function prepareExponent(x: number): boolean {
  const row = rowOf(x);
  // 1233 / 4096 is log10(2), closely enough for this range.
  const decimals = 14 - (((row / 2 - 1023) * 1233) >> 12);
  if (scalingPowers[row] || decimals < -85 || decimals > 114) return false;
  scalingPowers.set(halves(fromDecimal(`1e${decimals}`)), row);
  return true;
}

/** From a double to the decimal of 15 digits that it stands for, or 0 if it stands for its binary value. */
function decimalGap(x: number, top: number): number {
  const row = rowOf(x);
  const power = scalingPowers[row] as number;
  const large = top * power;
  const small = (x - top) * power + x * (scalingPowers[row + 1] as number);
  const digits = roundToWhole(large + small);
  // This way the division need not wait for the digits. An empty row makes it 0 × ∞.
  const low = (digits - large - small) * (1 / power);
  const miss = x + low * 0.999999 - x;
  // Doubles of one exponent can span a power of ten. Above it they scale to 16 digits, and the last must be 0.
  if (miss * miss > 0 || (digits * digits > 1e30 && roundToWhole(digits * 0.1) * 10 !== digits)) return 0;
  return x + low * 1.000001 === x ? low : 0 / 0;
}

function rowOf(x: number): number {
  bits.setFloat64(0, x);
  return (bits.getInt32(0) >> 19) & 4094;
}

/** Quicker than `Math.round`: beside 1.5 × 2^52, a double has no room for a fraction. */
function roundToWhole(value: number): number {
  return value + 6755399441055744 - 6755399441055744;
}
