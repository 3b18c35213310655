import { rememberPairs } from '../cache.js';
import { applyPlan, makePlan, type Plan } from '../exact/fast-conversion.js';
import { scaleRatio } from '../exact/measure.js';
import { compare, ONE } from '../exact/ratio.js';
import { convertFraction } from '../exact/rescale.js';
import { scales } from '../lookup/disambiguate.js';
import { MAX_LENGTH } from '../lookup/expression.js';
import { isAdditive, knownReadings } from '../lookup/readings.js';
import type { Index, Reading, Registry } from '../lookup/registry.js';
import { UnitError } from '../unit-error.js';
import { readParts } from './parts.js';
import { matchParts } from './sum-parts.js';

/** What the full parser found a unit's text to mean for one target. */
interface Step {
  readonly plan: Plan;
  /** The target's class, or its exponents if it is an expression. */
  readonly target: unknown;
  /** One of the unit is `numerator / denominator` of the target; NaN if such parts cannot be added in doubles. */
  readonly numerator: number;
  readonly denominator: number;
}

/** Gives NaN for anything that is not plain digits and units, or has an error: that is left to the full parser. */
export type QuickParse = (text: string, to: unknown) => number;

const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const SLASH = 47;
const ZERO_DIGIT = 48;
const NINE_DIGIT = 57;

/**
 * Reads the common forms, `12.5 kg` and `1h 30min`, without BigInt. Up to 15 digits, a number is a whole number
 * over a power of ten, and a sum of those is exact while it stays below 2^53. One division then rounds it.
 */
export function createQuickParse(registry: Registry): QuickParse {
  const stepFor = rememberPairs((to, unit) => learn(registry(), unit as string, to));
  return (text, to) => {
    const length = text.length;
    if (length > MAX_LENGTH) return Number.NaN;
    const sign = text.charCodeAt(0) === MINUS ? -1 : 1;
    let at = sign < 0 ? 1 : 0;
    let first: Step | undefined;
    let top = 0;
    let bottom = 1;
    for (;;) {
      const start = at;
      let digits = 0;
      let scale = 0;
      for (; at < length; at++) {
        const code = text.charCodeAt(at);
        if (isDigit(code)) {
          digits = digits * 10 + (code - ZERO_DIGIT);
          scale *= 10;
        } else if (code === POINT && !scale && at > start) scale = 1;
        else break;
      }
      if (at === start || at - start > 15 || at === length) return Number.NaN;
      scale ||= 1;
      const spaced = text.charCodeAt(at) === SPACE;
      const unitStart = spaced ? at + 1 : at;
      for (at = unitStart; at < length && !isDigit(text.charCodeAt(at)); ) at++;
      const unitEnd = at < length && text.charCodeAt(at - 1) === SPACE ? at - 1 : at;
      if (unitEnd <= unitStart || text.charCodeAt(unitStart) === SLASH) return Number.NaN;
      let unit = text.slice(unitStart, unitEnd);
      // 1e3 is a number, whatever `e` may spell; a point before a digit may be a decimal mark.
      if (at < length && (unit === 'e' || unit === 'E' || text.charCodeAt(at - 1) === POINT)) return Number.NaN;
      let step = stepFor(to, unit);
      if (!step && !first && at < length && spaced) {
        unit = text.slice(unitStart);
        step = stepFor(to, unit);
        at = length;
      }
      if (!step) return Number.NaN;
      if (!first && at === length) return applyPlan(step.plan, (sign * digits) / scale + 0);
      first ??= step;
      const under = step.denominator * scale;
      top = top * under + digits * step.numerator * bottom;
      bottom *= under;
      if (!(top <= Number.MAX_SAFE_INTEGER && bottom <= Number.MAX_SAFE_INTEGER) || step.target !== first.target)
        return Number.NaN;
      if (at === length) return (sign * top) / bottom + 0;
    }
  };
}

function isDigit(code: number): boolean {
  return code >= ZERO_DIGIT && code <= NINE_DIGIT;
}

/** Asks the full parser for `1 <unit>`, so that the two cannot disagree on what a unit's text means. */
function learn(index: Index, unit: string, to: unknown): Step | null {
  try {
    const readings = knownReadings(index, to);
    const parts = readParts(index, `1 ${unit}`, undefined, readings);
    if (parts.length > 1 || parts[0]?.unit !== unit || compare(parts[0].amount, ONE)) return null;
    const { sources, target } = matchParts(index, parts, { input: to, readings });
    const source = sources[0] as Reading;
    const plan = makePlan(...scales(source, target));
    // With a NaN scale, the plan may overflow or be a level; the full parser checks those.
    if (Number.isNaN(plan.scaleHead)) return null;
    const adds = plan.linear && isAdditive(source) && isAdditive(target);
    const [numerator, denominator] = adds
      ? scaleRatio(ONE, convertFraction(ONE, plan.from, plan.to), 1)
      : [Number.NaN, Number.NaN];
    return {
      plan,
      target: target.unit ?? target.signature,
      numerator: Number(numerator),
      denominator: Number(denominator),
    };
  } catch (error) {
    if (error instanceof UnitError) return null;
    throw error;
  }
}
