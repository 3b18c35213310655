import { type Fraction, fromBinary, fromDecimal, minus, toNumber } from './ratio.js';

// The fast path holds a constant as a 26-bit head plus a double tail. A product of two heads is exact,
// and the tails carry the sum to about 2^-76, which is within 10^-6 ulp.

/** The leading 26 bits of a double (Veltkamp's splitting). */
export function head(value: number): number {
  const spread: number = value * 134217729;
  return spread - (spread - value);
}

/** A constant as head and tail; NaN for one so large or small that products with it could leave the normal range. */
export function halves(value: Fraction): [head: number, tail: number] {
  const top: number = head(toNumber(value));
  const size: number = Math.abs(top);
  if (value[0] && !(size > 1e-160 && size < 1e160)) return [Number.NaN, Number.NaN];
  return [top, toNumber(minus(value, fromBinary(top)))];
}

const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

// One row for each binary exponent, filled on first use. With p the power of ten that scales the smallest such
// double to 15 digits, a row holds: p if it is exact as a double, else 0; the head of p; its tail; and 1 / p.
const table: Float64Array = /* @__PURE__ */ new Float64Array(8192);

/**
 * What to add to a double to get the decimal it stands for, or 0 if it stands for its binary value.
 * NaN where doubles cannot tell: beyond 1e±99, or when the decimal lies half-way between two doubles.
 */
export function residue(x: number, top: number): number {
  bits.setFloat64(0, x, true);
  const row: number = (bits.getInt32(4, true) >> 18) & 8188;
  const power: number = table[row] as number;
  const digits: number = round(x * power);
  if (digits / power === x) return isShort(digits) ? gap(x, top, digits, row) : 0;
  return power ? 0 : +rareResidue(x, top, row);
}

/** Below 1e-8 and from 1e15 the power of ten is not exact, so dividing back proves nothing. */
function rareResidue(x: number, top: number, row: number): number {
  if (!(Math.abs(x) > 1e-99 && Math.abs(x) < 1e99)) return x === 0 ? 0 : Number.NaN;
  if (!table[row + 1]) {
    // 1233 / 4096 is log10(2), closely enough for this range.
    const decimals: number = 14 - (((row / 4 - 1023) * 1233) >> 12);
    const nearest: number = Number(`1e${decimals}`);
    table.set([decimals < 0 || decimals > 22 ? 0 : nearest, ...halves(fromDecimal(`1e${decimals}`)), 1 / nearest], row);
  }
  const power: number = table[row + 1] as number;
  const digits: number = round(top * power + ((x - top) * power + x * (table[row + 2] as number)));
  const low: number = isShort(digits) ? gap(x, top, digits, row) : 0;
  return x + low * 1.000001 === x ? low : x + low * 0.999999 === x ? Number.NaN : 0;
}

/** Quicker than `Math.round`: beside 1.5 × 2^52, a double has no room for a fraction. */
function round(value: number): number {
  return value + 6755399441055744 - 6755399441055744;
}

/** Doubles of one exponent can span a power of ten. Above it they scale to 16 digits, and the last must be 0. */
function isShort(digits: number): boolean {
  return round(digits * 0.1) * 10 === digits || Math.abs(digits) < 1e15;
}

/** `digits / p - x`. */
function gap(x: number, top: number, digits: number, row: number): number {
  const power: number = table[row + 1] as number;
  return (digits - top * power - ((x - top) * power + x * (table[row + 2] as number))) * (table[row + 3] as number);
}
