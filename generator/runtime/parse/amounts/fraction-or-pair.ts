// Two numbers around a slash may be a fraction, `3/4 cup`, or two values, `120/80 mmHg`. docs/reading.md has the rules.
import type { Trait } from '../../lookup/registry/traits.js';

/** Whether they are a fraction, in a dimension with these traits. A mixed number and `⁄` need no asking. */
export function isFraction(above: number, below: number, traits: readonly Trait[] = []): boolean {
  if (above <= 1) return true;
  if (traits.includes('pairs')) return above < below && below <= 10 && isInLowestTerms(above, below);
  if (traits.includes('sides') && isReadOffRule(above, below)) return true;
  return above < below ? isProperFraction(above, below) : isSmallImproperFraction(above, below);
}

/** A rule is marked in halvings, decimals or twelfths, and people count the marks without reducing: `10/16 in`. */
function isReadOffRule(above: number, below: number): boolean {
  // Lumber and blades are sized a little beyond the whole, as in `33/32 in`.
  if (above >= below) return below > 10 && isHalving(below) && above < 4 * below;
  return isHalving(below) || isPowerOf(10, below) || below === 12;
}

/** Up to tenths, in lowest terms up to hundredths, or in halvings or decimals that are not two round values. */
function isProperFraction(above: number, below: number): boolean {
  if (below <= 10 || (below <= 100 && isInLowestTerms(above, below))) return true;
  // Sizes come in powers of two and in tens, so `16/32` and `50/100` are more often two of them.
  return isHalving(below) ? !isPowerOf(2, above) : isPowerOf(10, below) && !Number.isInteger(above / 10);
}

/** `5/4 cups`: in lowest terms, with one digit below and at most two above. */
function isSmallImproperFraction(above: number, below: number): boolean {
  return below < 10 && above < 100 && isInLowestTerms(above, below) && !mayHaveLostItsSpace(above, below);
}

/** `11/2 cups` is what is left of `1 1/2 cups` when a recipe is copied without its formatting. */
function mayHaveLostItsSpace(above: number, below: number): boolean {
  const [whole, lastDigit] = [Math.floor(above / 10), above % 10];
  return whole > 0 && lastDigit > 0 && lastDigit < below;
}

function isHalving(below: number): boolean {
  return isPowerOf(2, below) && below <= 1024;
}

export function isPowerOf(base: number, value: number): boolean {
  return base ** Math.round(Math.log(value) / Math.log(base)) === value;
}

function isInLowestTerms(above: number, below: number): boolean {
  return below ? isInLowestTerms(below, above % below) : above === 1;
}
