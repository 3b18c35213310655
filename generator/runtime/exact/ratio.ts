import type { Fraction, Ratio } from '../unit.js';

export const ZERO: Fraction = [/* @__PURE__ */ BigInt(0), /* @__PURE__ */ BigInt(1)];
export const ONE: Fraction = [/* @__PURE__ */ BigInt(1), /* @__PURE__ */ BigInt(1)];

// 50 decimals: an offset can cancel 17 of them and the rest still decide the last bit of a double.
const PI = '3.14159265358979323846264338327950288419716939937511';

export function times([a, b]: Fraction, [c, d]: Fraction): Fraction {
  return [a * c, b * d];
}

export function over([a, b]: Fraction, [c, d]: Fraction): Fraction {
  return c < 0 ? [-a * d, -b * c] : [a * d, b * c];
}

export function plus([a, b]: Fraction, [c, d]: Fraction): Fraction {
  return [a * d + c * b, b * d];
}

export function minus(left: Fraction, [c, d]: Fraction): Fraction {
  return plus(left, [-c, d]);
}

export function raise([a, b]: Fraction, power: number): Fraction {
  const count = BigInt(Math.abs(power));
  return power < 0 ? over(ONE, [a ** count, b ** count]) : [a ** count, b ** count];
}

export function compare(left: Fraction, right: Fraction): number {
  return Math.sign(Number(minus(left, right)[0]));
}

export function isWhole([numerator, denominator]: Fraction): boolean {
  return !!denominator && !(numerator % denominator);
}

export function magnitude([a, b]: Fraction): Fraction {
  return [a < 0 ? -a : a, b];
}

/** Replaces π by its decimals. */
export function expand([a, b, piPower = 0]: Ratio): Fraction {
  if (!piPower) return [a, b];
  // Each power keeps 50 decimals, so that the digits do not pile up.
  const [pi, unity] = fromDecimal(PI);
  let power = pi;
  for (let count = Math.abs(piPower); count > 1; count--) power = (power * pi) / unity;
  return (piPower < 0 ? over : times)([a, b], [power, unity]);
}

/** The value of well-formed decimal text such as `-1.5e3`, with every digit kept. */
export function fromDecimal(text: string): Fraction {
  const [mantissa = '', exponent = 0] = text.split(/e/i);
  const [whole, decimals = ''] = mantissa.split('.');
  return times(
    [BigInt(whole + decimals), BigInt(1)],
    raise([BigInt(10), BigInt(1)], Number(exponent) - decimals.length),
  );
}

/** What a double stands for: its decimal form if that has at most 15 significant digits, else its binary value. */
export function fromNumber(value: number): Fraction {
  if (!Number.isFinite(value)) return [BigInt(Math.sign(value) || 0), BigInt(0)];
  return Number(value.toPrecision(15)) === value ? fromDecimal(`${value}`) : fromBinary(value);
}

export function fromBinary(value: number): Fraction {
  let whole = value;
  let doublings = 0;
  for (; whole % 1; doublings++) whole *= 2;
  return [BigInt(whole), BigInt(1) << BigInt(doublings)];
}

/** The nearest double. The engine rounds 40 digits of the quotient, and so handles overflow and subnormals too. */
export function toNumber([a, b]: Fraction): number {
  const shift = Math.max(0, 40 + `${b}`.length - `${a}`.length);
  return b ? Number(`${(a * BigInt(10) ** BigInt(shift)) / b}e-${shift}`) : Number(a) / 0;
}
