import type { Fraction, Scale } from '../unit.js';
import { fromNumber, minus, ONE, over, plus, raise, times, toNumber } from './ratio.js';
import { exactly, rescale } from './rescale.js';

/** The largest whole power of a logarithm's base that is worked out exactly. */
export const MAX_DECADES: number = 1000;

/** A reading as the power of the base that it stands for. */
export function powerOf(reading: Fraction, scale: Scale): Fraction {
  return over(reading, multiplierOf(scale));
}

/** Converts where one scale or both are levels. */
export function convertLevel(reading: Fraction, from: Scale, to: Scale): Fraction {
  if (!to.base) return rescale(exponential(baseOf(from), powerOf(reading, from)), from, to);
  if (!from.base) return times(multiplierOf(to), logarithm(baseOf(to), rescale(reading, from, to)));
  // Two levels differ by a scale and a shift. Going through the standard would lose the digits of 30.1 dBm - 30.
  const power = times(powerOf(reading, from), logarithm(baseOf(to), baseOf(from)));
  return times(multiplierOf(to), plus(power, logarithm(baseOf(to), rescale(ONE, from, to))));
}

export function baseOf(scale: Scale): Fraction {
  return exactly(scale.base, scale.exactBase);
}

function multiplierOf(scale: Scale): Fraction {
  return exactly(scale.multiplier, scale.exactMultiplier);
}

// Both functions take the whole decades out exactly and leave only the rest to doubles.

function exponential(base: Fraction, level: Fraction): Fraction {
  const decades = clamp(toNumber(level), MAX_DECADES);
  return times(raise(base, decades), fromNumber(toNumber(base) ** toNumber(minus(level, fromNumber(decades)))));
}

function logarithm(base: Fraction, amount: Fraction): Fraction {
  const logBase = naturalLog(base);
  const estimate = naturalLog(amount);
  // An amount beyond the range of a double has an infinite estimate; e^700 brings the rest back into range.
  const decades = clamp((Number.isFinite(estimate) ? estimate : clamp(estimate, 700)) / logBase, MAX_DECADES);
  return plus(fromNumber(decades), fromNumber(naturalLog(over(amount, raise(base, decades))) / logBase));
}

export function naturalLog(amount: Fraction): number {
  const nearest = toNumber(amount);
  return nearest > 0.5 ? Math.log1p(toNumber(minus(amount, ONE))) : Math.log(nearest);
}

function clamp(value: number, limit: number): number {
  return Math.round(Math.max(-limit, Math.min(limit, value))) || 0;
}
