import { dimensions, UnitError, unitsOf } from '../../generated/index.js';

export const SEED = 20261220;

export const ALL_UNITS = dimensions.flatMap((dimension) => unitsOf(dimension));

/** The `UnitError` that a call throws. Anything else that it throws, or returns, fails the test. */
export function failure(call: () => unknown): UnitError {
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    if (error instanceof UnitError) return error;
    throw error;
  }
  throw new Error(`Expected a UnitError, but the call returned ${JSON.stringify(result) ?? String(result)}`);
}

export function relativeError(actual: number, expected: number) {
  return actual === expected ? 0 : Math.abs(actual / expected - 1);
}
