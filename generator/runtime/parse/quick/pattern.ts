// What the quick path knows, it learns by asking the full reader, so that the two cannot disagree on what a text means.

import { scaleRatio, signature } from '../../exact/measure.js';
import { makePlan, type Plan } from '../../exact/plan.js';
import { compare, ONE } from '../../exact/ratio.js';
import { convertReading, scales } from '../../lookup/matching/disambiguate.js';
import { isAdditive } from '../../lookup/registry/compatible.js';
import type { Reading } from '../../lookup/registry/registry.js';
import { ratioOf } from '../amounts/subunit.js';
import { isFamily } from '../amounts/sum-parts.js';
import { readValue } from '../full-reader.js';
import type { Request } from '../request/request.js';
import { scanOf } from '../request/scan.js';
import { sourceFor } from '../request/word-order.js';
import { mentionsOf } from '../shapes/parts.js';
import { sourceOf } from '../text/source.js';
import { readPieces } from '../units/pieces.js';
import { settleUnits } from '../units/settle-units.js';

/** One of a part's unit is `numerator / denominator` of the target. Below `limit`, the part is a remainder. */
export interface PartScale {
  readonly numerator: number;
  readonly denominator: number;
  readonly limit: number;
}

/** How to work out any text that has these texts after its numbers. The plan serves a single part. */
export interface Pattern {
  readonly plan: Plan;
  readonly steps: readonly PartScale[];
}

/** Undefined where the meaning could depend on the numbers. Throws what the full reader throws. */
export function learnPattern(request: Request, texts: readonly string[]): Pattern | undefined {
  const sample = texts.map((text) => `1${text}`).join('');
  const scan = scanOf(request, sourceFor(request, sample));
  if (scan.source.text !== sourceOf(sample, request.notation).text) return undefined;
  const pieces = readPieces(scan, { start: 0, end: scan.source.text.length });
  const isPlain = pieces.every(
    ({ joiner, sign, numeral, unit }) =>
      unit &&
      !sign &&
      ['space', 'comma', 'and'].includes(joiner) &&
      numeral.end === numeral.start + 1 &&
      !compare(numeral.value, ONE),
  );
  if (!isPlain || pieces.length !== texts.length || /[([] ?[+-]?\d|[=≈|]/.test(sample)) return undefined;
  const { sources, target } = settleUnits(scan, mentionsOf(scan, pieces));
  const [first = target] = sources;
  const plan = makePlan(...scales(first, target));
  // With a NaN scale, the plan may overflow or be a level; the full reader checks those.
  if (Number.isNaN(plan.scaleHead) || (sources.length > 1 && !addInOrder(sources, target))) return undefined;
  readValue(request, sample);
  const steps = sources.map((unit, position) => {
    const [numerator, denominator] = sources.length > 1 ? scaleRatio(ONE, convertReading(ONE, unit, target), 1) : ONE;
    const before = sources[position - 1];
    return {
      numerator: Number(numerator),
      denominator: Number(denominator),
      limit: before ? ratioOf(before, unit) : Infinity,
    };
  });
  return { plan, steps };
}

/** Among plain numbers a digit may be a power, and in `4k7` it is a decimal. */
function addInOrder(sources: readonly Reading[], target: Reading): boolean {
  const mayBeOther =
    target.signature === signature(new Map()) || sources.some(({ dimension }) => dimension?.traits?.includes('infix'));
  const follows = (unit: Reading, position: number): boolean => {
    const before = sources[position - 1];
    return !before || (isFamily(before, unit) && ratioOf(before, unit) > 1);
  };
  return !mayBeOther && [...sources, target].every(isAdditive) && sources.every(follows);
}
