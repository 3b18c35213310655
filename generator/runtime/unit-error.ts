export type UnitErrorCode = 'unknown-unit' | 'ambiguous-unit' | 'incompatible-units' | 'invalid-quantity' | 'inexact';

export interface UnitErrorDetails {
  readonly start?: number | undefined;
  readonly end?: number | undefined;
  readonly suggestions?: readonly string[] | undefined;
}

/** Every failure of a conversion, look-up, parse or format. Branch on `code`; the message is for people. */
export class UnitError extends Error {
  override readonly name: string = 'UnitError';
  readonly code: UnitErrorCode;
  /** Where the fault lies in the text that was being read, as for `slice`. Undefined if it lies in no such text. */
  readonly start: number | undefined;
  readonly end: number | undefined;
  /** Spellings that may have been meant there. */
  readonly suggestions: readonly string[];

  constructor(code: UnitErrorCode, message: string, details?: UnitErrorDetails) {
    // A message echoes users' text, and may go to a terminal or a log: nothing in it may reorder or break the line.
    super(
      message?.replace(
        /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu,
        (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
      ),
    );
    this.code = code;
    this.start = details?.start;
    this.end = details?.end;
    this.suggestions = details?.suggestions ?? [];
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
