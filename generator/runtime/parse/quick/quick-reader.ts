// Reads the common forms without BigInt: `12.5 kg`, `12 3/4 lb`, `1h 30min`, `5'11` and a bare `180`. It takes the
// numbers out of a text, and looks up what it has learnt about the rest. Any other text is left to the full reader.

import { memoizePairs } from '../../cache.js';
import { applyPlan } from '../../exact/plan.js';
import { MAX_LENGTH } from '../../lookup/expressions/grammar.js';
import { UnitError } from '../../unit-error.js';
import { isFraction } from '../amounts/fraction-or-pair.js';
import type { Parsed } from '../full-reader.js';
import type { Request } from '../request/request.js';
import { attempt } from '../text/source.js';
import { learnPattern, type PartScale, type Pattern, type SamplePart } from './learn-pattern.js';
import {
  codeAt,
  DECIMAL_FORM,
  FRACTION_FORM,
  isDigitCode,
  type NumberMarks,
  type QuickNumeral,
  SPACE_CODE,
  scanNumeral,
} from './quick-numeral.js';

/** A request, with the root of all that the quick reader has learnt for it. */
export interface Reader extends NumberMarks {
  readonly request: Request;
  readonly id: number;
}

/** The texts that differ only in their numbers. Its pattern is learnt on first need, and is null if there is none. */
interface TextShape {
  readonly id: number;
  pattern: Pattern | null | undefined;
}

const MINUS_CODE = 45;
const MAX_QUICK_PARTS = 8;

let lastShapeId = 0;

/** The shape that has one more piece of text than a reader or a shorter shape, which is given by its id. */
const longerShape = /* @__PURE__ */ memoizePairs((): TextShape => ({ id: ++lastShapeId, pattern: undefined }));

/** A number, and where the text after it ends. */
interface QuickPart extends QuickNumeral {
  textEnd: number;
}

/** The parts of the text that is being read. They are used again for each text, so that reading allocates little. */
const quickParts: readonly QuickPart[] = /* @__PURE__ */ Array.from({ length: MAX_QUICK_PARTS }, () => ({
  top: 0,
  bottom: 0,
  end: 0,
  form: DECIMAL_FORM,
  textEnd: 0,
}));

export function createReader(request: Request): Reader {
  const { decimal, group } = request.notation;
  // A locale that groups with spaces writes narrow ones.
  return {
    request,
    id: ++lastShapeId,
    point: decimal.charCodeAt(0),
    group: (group === ' ' ? '\u202f' : group).charCodeAt(0),
  };
}

/** Undefined for text of another form, and for any that has an error. */
export function readQuickly(reader: Reader, text: unknown): Parsed | undefined {
  if (typeof text !== 'string' || text.length > MAX_LENGTH || !reader.request.notation.known) return undefined;
  const start = codeAt(text, 0) === MINUS_CODE ? 1 : 0;
  if (!scanNumeral(text, start, reader, partAt(0))) return undefined;
  const sign = start ? -1 : 1;
  return (
    evaluateParts(reader, text, cutIntoParts(reader, text), sign) ??
    evaluateParts(reader, text, keepAsOnePart(text), sign)
  );
}

function partAt(position: number): QuickPart {
  return quickParts[position] as QuickPart;
}

/** Starts a part at each later number. Gives the count of parts, or 0 if the digits could be read in another way. */
function cutIntoParts(reader: Reader, text: string): number {
  for (let count = 1; ; count++) {
    const part = partAt(count - 1);
    let next = part.end;
    while (next < text.length && !isDigitCode(text.charCodeAt(next))) next++;
    part.textEnd = next;
    if (next === text.length) return count;
    // Only the last part may have decimals or a fraction.
    const isWholeNumber = part.bottom === 1 && part.form === DECIMAL_FORM;
    if (count === MAX_QUICK_PARTS || !isWholeNumber || !startsPart(reader, text, next)) return 0;
    if (!scanNumeral(text, next, reader, partAt(count))) return 0;
  }
}

/** The digit at a position may instead be decimals (`1 ft .5 in`), a group (`1'000 in`) or a power (`5 m2 cm`). */
function startsPart({ point }: Reader, text: string, at: number): boolean {
  if (text.charCodeAt(at - 1) === SPACE_CODE) return true;
  return (
    text.charCodeAt(at - 1) !== point && !/^(?:['’]\d[\d.,]{2}|\p{L}\d(?![\d\p{L}]))/u.test(text.slice(at - 1, at + 3))
  );
}

/** The later digits may all be the unit's: `5 m2`, `6 L/100 km`. Gives the count of parts, as `cutIntoParts` does. */
function keepAsOnePart(text: string): number {
  const part = partAt(0);
  part.textEnd = text.length;
  return /^ ?[^\d\s.,:/]/.test(text.slice(part.end)) ? 1 : 0;
}

function evaluateParts(reader: Reader, text: string, count: number, sign: number): Parsed | undefined {
  const pattern = count ? patternFor(reader, text, count) : null;
  if (!pattern) return undefined;
  const { top, bottom, form } = partAt(count - 1);
  if (form === FRACTION_FORM && !isFraction(top, bottom, pattern.traits)) return undefined;
  const isDecimal = count === 1 && form === DECIMAL_FORM;
  const value = isDecimal ? applyPlan(pattern.plan, (sign * top) / bottom + 0) : sign * exactSum(pattern, count);
  return Number.isNaN(value) ? undefined : { value: value + 0, target: pattern.target };
}

function patternFor(reader: Reader, text: string, count: number): Pattern | null {
  const { form } = partAt(count - 1);
  let shape = longerShape(reader.id, textAfter(text, 0));
  for (let position = 1; position < count; position++) shape = longerShape(shape.id, textAfter(text, position));
  if (form !== DECIMAL_FORM) shape = longerShape(shape.id, form);
  if (shape.pattern === undefined) shape.pattern = patternOfParts(reader.request, text, count);
  return shape.pattern;
}

function textAfter(text: string, position: number): string {
  const { end, textEnd } = partAt(position);
  return text.slice(end, textEnd);
}

function patternOfParts(request: Request, text: string, count: number): Pattern | null {
  const sample = quickParts.slice(0, count).map(({ form }, position): SamplePart => [form, textAfter(text, position)]);
  const pattern = attempt(() => learnPattern(request, sample));
  return pattern instanceof UnitError ? null : (pattern ?? null);
}

/** A sum of fractions is exact while it stays below 2^53, and one division then rounds it. Beyond that it is NaN. */
function exactSum({ parts }: Pattern, count: number): number {
  if (parts.length !== count) return Number.NaN;
  let sumTop = 0;
  let sumBottom = 1;
  for (let position = 0; position < count; position++) {
    const { top, bottom } = partAt(position);
    const { numerator, denominator, limit } = parts[position] as PartScale;
    sumTop = sumTop * denominator * bottom + top * numerator * sumBottom;
    sumBottom *= denominator * bottom;
    const isExact = Math.abs(sumTop) <= Number.MAX_SAFE_INTEGER && sumBottom <= Number.MAX_SAFE_INTEGER;
    if (!(isExact && top / bottom < limit)) return Number.NaN;
  }
  return sumTop / sumBottom;
}
