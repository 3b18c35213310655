import { memoize } from '../../cache.js';
import { suggest } from '../../suggest.js';
import type { UnitClass } from '../../unit.js';
import { show, UnitError } from '../../unit-error.js';
import { compose, spelled } from '../expressions/compose.js';
import { MAX_LENGTH } from '../expressions/grammar.js';
import { fitting } from '../registry/compatible.js';
import { type Index, type Reading, standardOf } from '../registry/registry.js';
import { fold, hasOperator, normalize } from '../registry/spelling.js';

/** `suggestions` stand in for those that would be looked for here. */
export function unknownUnit(
  index: Index,
  input: unknown,
  context: readonly Reading[],
  suggestions?: string[],
): UnitError {
  const [cause, close] = suggestions?.length ? ['', suggestions] : explain(index, input, context);
  const hint = close.length ? `. Did you mean ${close.map(show).join(' or ')}?` : '';
  return new UnitError('unknown-unit', `Unknown unit ${label(input)}${cause && `: ${cause}`}${hint}`, {
    suggestions: [...close],
  });
}

/** A unit argument as the caller wrote it. */
export function label(input: unknown): string {
  return isUnitClass(input) ? input.id : show(input);
}

export function isUnitClass(input: unknown): input is UnitClass {
  return typeof (input as UnitClass | undefined)?.standard?.id === 'string';
}

/** Says why, if text is a unit and then a word in brackets, as in `dB(A)`. */
export function qualifierIn(index: Index, text: string): string | undefined {
  const [, unit, qualifier] = /^([^(]*?[^ (]) ?(\([^()/*·]+\))$/.exec(text) ?? [];
  return unit && spelled(index, unit).length
    ? `${show(unit)} is not declared with the qualifier ${show(qualifier)}`
    : undefined;
}

type Explanation = [cause: string, suggestions: string[]];

function explain(index: Index, input: unknown, context: readonly Reading[]): Explanation {
  if (isUnitClass(input)) {
    return [`this module has no dimension ${input.dimension} with the standard ${input.standard.id}`, []];
  }
  if (typeof input !== 'string') return ['expected a unit class or a spelling', []];
  if (input.length > MAX_LENGTH) return [`it is longer than ${MAX_LENGTH} characters`, []];
  return explainText(index, normalize(input), context);
}

/** Searching every spelling takes a millisecond, and a form asks again about the same word at each keystroke. */
const explainText = /* @__PURE__ */ memoize((index: Index, text: string, context: readonly Reading[]): Explanation => {
  if (!text) return ['the text is empty', []];
  const cased = inOtherCase(index, text, context);
  if (cased.length) return ['', cased];
  const qualifier = qualifierIn(index, text);
  if (qualifier) return [qualifier, []];
  const whole = closest(index, text, context);
  const refusal = compose(index, text);
  if (Array.isArray(refusal)) return ['', whole];
  if ('cause' in refusal) return [refusal.cause, whole];
  if (refusal.word === text || (whole.length && !hasOperator(text))) return ['', whole];
  const mended = closest(index, refusal.word, []).map((word) => text.replace(refusal.word, () => word));
  // One word may be mended and the whole still be no unit, or none of the dimension that is wanted.
  const wouldRead = (each: string): boolean => {
    const readings = compose(index, each);
    return Array.isArray(readings) && (!context.length || fitting(readings, context).length > 0);
  };
  return [`${show(refusal.word)} is not a unit`, mended.filter(wouldRead)];
});

function inOtherCase(index: Index, text: string, context: readonly Reading[]): string[] {
  const folded = fold(text);
  const matches = unitsFitting(index, context).filter(({ symbol, otherSymbols = [] }) =>
    [symbol, ...otherSymbols].some((each) => fold(normalize(each)) === folded),
  );
  return [...new Set(matches.map(({ symbol }) => symbol))];
}

/** Only among long spellings. One letter from a short symbol lies another unit, and a hint would lead to it. */
function closest(index: Index, word: string, context: readonly Reading[]): string[] {
  const candidates = unitsFitting(index, context).flatMap((unit) => [
    ...[unit.symbol, ...(unit.otherSymbols ?? [])].filter(({ length }) => length > 5),
    ...[unit.singular, unit.plural, ...(unit.otherNames ?? [])].filter(({ length }) => length > 3),
  ]);
  const close = word.length > 3 ? suggest(word, candidates) : undefined;
  return close ? [close] : [];
}

function unitsFitting(index: Index, context: readonly Reading[]): UnitClass[] {
  return [...index.dimensions.values()].flatMap((dimension) =>
    !context.length || fitting([standardOf(dimension)], context).length ? dimension.units : [],
  );
}
