// The room rounds and divides in doubles where it can. These tests hold that to Intl and to BigInt.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { registry } from '../../../generated/api/functions.js';
import { format } from '../../../generated/index.js';
import { ROUNDING_MODES, splitPlanFor, splitWith } from '../../../generated/runtime/functions.js';
import { SEED } from '../../support/units.js';

const values = fc.oneof(
  // Spread evenly. A few doubles below a power of ten, ICU miscounts the digits.
  fc.noBias(fc.double({ min: 1e-5, max: 1e12, noNaN: true })),
  fc.tuple(fc.integer({ min: 1, max: 1e6 }), fc.nat(5)).map(([digits, places]) => Number(`${digits}e-${places}`)),
);

const digitOptions = fc.oneof(
  fc.record({ maximumFractionDigits: fc.nat(18) }),
  fc.record({ minimumFractionDigits: fc.nat(6) }),
  fc.record({ maximumSignificantDigits: fc.integer({ min: 1, max: 21 }) }),
  fc.record({ minimumSignificantDigits: fc.integer({ min: 1, max: 4 }), maximumSignificantDigits: fc.constant(4) }),
  fc.record({
    maximumFractionDigits: fc.nat(4),
    maximumSignificantDigits: fc.integer({ min: 1, max: 6 }),
    roundingPriority: fc.constantFrom('morePrecision', 'lessPrecision'),
  }),
  fc
    .constantFrom(5, 25, 50)
    .map((step) => ({ roundingIncrement: step, minimumFractionDigits: 2, maximumFractionDigits: 2 })),
);

const otherOptions = fc.record(
  {
    roundingMode: fc.constantFrom(...ROUNDING_MODES),
    trailingZeroDisplay: fc.constant('stripIfInteger'),
    useGrouping: fc.constantFrom(false, 'min2', 'always'),
    minimumIntegerDigits: fc.integer({ min: 1, max: 5 }),
  },
  { requiredKeys: [] },
);

test.each(['en', 'de', 'es', 'hi', 'ar-EG'])('in %s, the digit options mean what they do in Intl', (locale) => {
  fc.assert(
    fc.property(values, fc.constantFrom(1, -1), digitOptions, otherOptions, (size, sign, digits, others) => {
      const intl = new Intl.NumberFormat(locale, { ...digits, ...others, signDisplay: 'negative' });
      expect(format(sign * size, 'm', { ...digits, ...others, locale })).toBe(`${intl.format(sign * size)} m`);
    }),
    { seed: SEED, numRuns: locale === 'en' ? 3000 : 300 },
  );
});

test.each([
  ['cm', ['ft', 'in']],
  ['s', ['d', 'h', 'min', 's']],
  ['kg', ['st', 'lb', 'oz']],
  ['rad', ['°', '′', '″']],
])('%s is divided into %j as BigInt does it', (unit, into) => {
  const splitPlan = splitPlanFor(registry(), unit, into);
  const withoutDoubles = { ...splitPlan, wholeSizes: undefined };
  expect(splitPlan.wholeSizes).toBeDefined();
  fc.assert(
    fc.property(values, (value) => {
      expect(splitWith(splitPlan, value)).toEqual(splitWith(withoutDoubles, value));
    }),
    { seed: SEED, numRuns: 2000 },
  );
});
