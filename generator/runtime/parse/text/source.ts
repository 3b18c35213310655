import { type Notation, UNSEEN } from '../../locale.js';
import { MAX_LENGTH } from '../../lookup/expressions/grammar.js';
import { show, UnitError } from '../../unit-error.js';

/** A stretch of the plain text, as for `slice`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What was typed, and the plain text that the stages read. */
export interface Source {
  readonly input: string;
  /** With ASCII digits and signs, single spaces, and no marks of writing direction. */
  readonly text: string;
  /** Where each character of `text` stands in `input`. */
  readonly places: readonly Span[];
}

export function sourceOf(input: unknown, { digits }: Notation): Source {
  if (typeof input !== 'string') throw new UnitError('invalid-quantity', `Expected text, not ${show(input)}`);
  if (input.length > MAX_LENGTH) {
    const message = `Cannot read ${show(input)}: it is longer than ${MAX_LENGTH} characters`;
    throw new UnitError('invalid-quantity', message, { start: MAX_LENGTH, end: input.length });
  }
  const places: Span[] = [];
  let text = '';
  let start = 0;
  for (const character of input) {
    const place = { start, end: start + character.length };
    const plain = digits.includes(character) ? `${digits.indexOf(character)}` : plainCharacter(character);
    start = place.end;
    if (plain === ' ' && (!text || text.endsWith(' '))) continue;
    text += plain;
    while (places.length < text.length) places.push(place);
  }
  return { input, text: text.trim(), places };
}

function plainCharacter(character: string): string {
  if (character >= ' ' && character <= '~') return character;
  if (/\s/.test(character)) return ' ';
  if (/[\u2010-\u2014\u2212]/.test(character)) return '-';
  if (/[\u301c\uff5e]/.test(character)) return '~';
  // Full-width digits and punctuation. Letters are left to the look-up, where a declared spelling comes first.
  return /[\uff01-\uff20]/.test(character) ? character.normalize('NFKC') : character.replace(UNSEEN, '');
}

export function quote({ text }: Source, { start, end }: Span): string {
  return show(text.slice(start, end));
}

export function unreadable(source: Source, span: Span, cause: string): UnitError {
  return new UnitError('invalid-quantity', `Cannot read ${show(source.input)}: ${cause}`, placeOf(source, span));
}

/** The same error, with its place in the text. */
export function placed(source: Source, span: Span, { code, message, suggestions }: UnitError): UnitError {
  return new UnitError(code, message, { ...placeOf(source, span), suggestions });
}

/** The result, or the `UnitError` that stopped it. */
export function attempt<T>(make: () => T): T | UnitError {
  try {
    return make();
  } catch (error) {
    if (error instanceof UnitError) return error;
    throw error;
  }
}

/** Gives a place to an error that has none. */
export function blaming<T>(source: Source, span: Span, make: () => T): T {
  const result = attempt(make);
  if (result instanceof UnitError) throw result.start === undefined ? placed(source, span, result) : result;
  return result;
}

function placeOf({ input, places }: Source, { start, end }: Span): Span {
  const from = places[start]?.start ?? (places.length ? input.length : 0);
  return { start: from, end: Math.max(from, places[end - 1]?.end ?? input.length) };
}
