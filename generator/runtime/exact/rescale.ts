import type { Fraction, Ratio, Scale } from '../unit.js';
import { expand, fromNumber, minus, over, plus, times } from './ratio.js';

/** The true value of a constant of a scale. */
export function exactly(nearest: number = 0, exact?: Ratio): Fraction {
  return exact ? expand(exact) : fromNumber(nearest);
}

export function factorOf(scale: Scale): Fraction {
  return exactly(scale.factor, scale.exactFactor);
}

export function offsetOf(scale: Scale): Fraction {
  return exactly(scale.offset, scale.exactOffset);
}

/** The reference conversion, in BigInt. It has no error at all unless a logarithm or π is involved. */
export function convertFraction(reading: Fraction, from: Scale, to: Scale): Fraction {
  return (from.convertLevel ?? to.convertLevel)?.(reading, from, to) ?? rescale(reading, from, to);
}

/** Applies factors, offsets and reciprocals. For a level, the reading here is the ratio inside its logarithm. */
export function rescale(reading: Fraction, from: Scale, to: Scale): Fraction {
  const standard = from.reciprocal
    ? over(factorOf(from), reading)
    : over(minus(reading, offsetOf(from)), factorOf(from));
  return plus((to.reciprocal ? over : times)(factorOf(to), standard), offsetOf(to));
}
