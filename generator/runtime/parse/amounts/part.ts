import type { Reading } from '../../lookup/registry/registry.js';
import type { Fraction } from '../../unit.js';
import type { Joiner } from '../text/joiner.js';
import type { Span } from '../text/source.js';

/** A number whose unit is settled. */
export interface Measured extends Span {
  readonly value: Fraction;
  readonly unit: Reading;
  /** How far rounding can have moved the value. */
  readonly slack: number;
}

/** One of the numbers that make up an amount, without its sign. */
export interface Part extends Measured {
  readonly joiner: Joiner;
}

/** All that a text, or one end of a range, comes to. */
export interface Amount extends Measured {
  /** What the unit of the result turned out to mean. */
  readonly target: Reading;
}
