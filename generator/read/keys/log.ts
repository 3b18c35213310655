import { described, record, text } from './shape.js';

export const LOG = record(
  {
    base: described('The base of the logarithm: a number above 1, or e.', text()),
    multiplier: described('10 for decibels of a power, 20 for decibels of an amplitude.', text()),
  },
  { type: 'object', required: ['base', 'multiplier'] },
);
