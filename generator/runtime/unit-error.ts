export type UnitErrorCode = 'unknown-unit' | 'ambiguous-unit' | 'incompatible-units' | 'invalid-quantity' | 'inexact';

/** Every failure of a conversion, look-up, parse or format. Branch on `code`; the message is for people. */
export class UnitError extends Error {
  override readonly name: string = 'UnitError';
  declare readonly code: UnitErrorCode;

  constructor(code: UnitErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Any input, as an error message shows it: text is quoted and cut short, and no method of an object is called. */
export function show(input: unknown): string {
  if (typeof input === 'string') return JSON.stringify(input.length > 80 ? `${input.slice(0, 80)}…` : input);
  return Object(input) === input ? `this ${typeof input}` : String(input);
}

export function notANumber(input: unknown): never {
  throw new UnitError('invalid-quantity', `Expected a number, not ${show(input)}`);
}
