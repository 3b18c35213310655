import { UnitError } from '../../../generated/index.js';

export function attempt<T>(make: () => T): T | UnitError {
  try {
    return make();
  } catch (error) {
    if (error instanceof UnitError) return error;
    throw error;
  }
}
