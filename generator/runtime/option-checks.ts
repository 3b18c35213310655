import { show, UnitError } from './unit-error.js';

export function invalidOption(message: string): UnitError {
  return new UnitError('invalid-quantity', message);
}

/** A unit or a locale in the place of the options would otherwise be ignored in silence. */
export function optionsOf<T extends object>(options: T | undefined): Partial<T> {
  if (typeof (options ?? {}) === 'object' && !Array.isArray(options)) return options ?? {};
  throw invalidOption(`Expected an object of options, not ${Array.isArray(options) ? 'a list' : show(options)}`);
}

/** The value of an option with few values. The first is the default. */
export function oneOf<T>(name: string, value: T | undefined, possible: readonly T[]): T {
  if (value === undefined) return possible[0] as T;
  if (possible.includes(value)) return value;
  throw invalidOption(`${name} must be one of ${possible.map(show).join(', ')}, not ${show(value)}`);
}
