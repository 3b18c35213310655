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

// Four numbers for each decade k from -100 to 100: 10^(k+1), 10^(k-14), and the head and tail of 10^(14-k).
const decades: Float64Array = /* @__PURE__ */ new Float64Array(804);

/** Fills the table that `residue` reads, on first use rather than on import. */
export function prepareResidue(): void {
  if (decades[0]) return;
  for (let k: number = -100; k <= 100; k++) {
    decades.set([Number(`1e${k + 1}`), Number(`1e${k - 14}`), ...halves(fromDecimal(`1e${14 - k}`))], 4 * k + 400);
  }
}

/**
 * What to add to a double to get the decimal it stands for, or 0 if it stands for its binary value.
 * NaN where doubles cannot tell: outside the table, or when the decimal lies half-way between two doubles.
 * Data decides no branch here, as a mispredicted one costs as much as the whole function.
 */
export function residue(x: number, top: number): number {
  const size: number = Math.abs(x);
  if (!(size > 1e-99 && size < 1e99)) return x === 0 ? 0 : Number.NaN;
  bits.setFloat64(0, size, true);
  // 1233 / 4096 is log10(2), closely enough for this range. The comparison finds a power of ten inside the binade.
  let row: number = (((((bits.getInt32(4, true) >> 20) - 1023) * 1233) >> 12) + 100) << 2;
  row += +(size >= (decades[row] as number)) << 2;
  const scale: number = decades[row + 2] as number;
  const large: number = top * scale;
  const small: number = (x - top) * scale + x * (decades[row + 3] as number);
  // Adding and removing 1.5 × 2^52 rounds to a whole number: the nearest 15 digits.
  const digits: number = large + small + 6755399441055744 - 6755399441055744;
  const low: number = (digits - large - small) * (decades[row + 1] as number);
  const landing: number = x + low * 1.000001;
  return landing === x + low * 0.999999 ? low * +(landing === x) : Number.NaN;
}
