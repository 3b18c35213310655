import { type Exponents, signature } from '../exact/measure.js';
import { isComposed } from './compatible.js';
import type { Index, Reading } from './registry.js';

export function exponentsOf(reading: Reading): Exponents {
  return (isComposed(reading) ? reading : reading.dimension).measure.exponents;
}

/** The exponents of `left × right ^ power`. */
export function combined(left: Exponents, right: Exponents, power: number): Exponents {
  const sum = new Map(left);
  for (const [base, exponent] of right) sum.set(base, (sum.get(base) ?? 0) + exponent * power);
  return new Map([...sum].filter(([, exponent]) => exponent));
}

/** The end of a message that names the declared dimensions which would link two readings; empty if none would. */
export function linkHint({ dimensions }: Index, from: Reading, to: Reading): string {
  const [a, b] = [exponentsOf(from), exponentsOf(to)];
  if (!a.size || !b.size || [from, to].some(({ unit }) => unit?.offset || unit?.base)) return '';
  const named = (...links: Exponents[]): string[] =>
    [...dimensions.values()]
      .filter((dimension) => links.some((link) => link.size && signature(link) === dimension.signature))
      // The one with the most units is likely to be the one that people know.
      .sort((one, other) => other.units.length - one.units.length)
      .map(({ name }) => `${/^[aeio]/.test(name) ? 'an' : 'a'} ${name.replace(/-/g, ' ')}`);
  const quotients = named(combined(a, b, -1), combined(b, a, -1));
  const [first, ...others] = (quotients.length ? quotients : named(combined(a, b, 1))).slice(0, 4);
  const rest = others.length ? ` (or ${others.join(', or ')})` : '';
  return first ? `. To link them, give ${first} as \`via\`${rest}` : '';
}
