import { UnitError } from '../../generated/index.js';

/** The result, or undefined for a `UnitError`. Anything else that is thrown fails the test. */
export function attempt<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (error instanceof UnitError) return undefined;
    throw error;
  }
}
