import { remember, rememberPairs } from '../../cache.js';
import { applyPlan } from '../../exact/plan.js';
import { languageOf } from '../../language/language.js';
import { INTL_CACHE_LIMIT, notationOf } from '../../locale.js';
import { MAX_LENGTH } from '../../lookup/expressions/grammar.js';
import type { Registry } from '../../lookup/registry/registry.js';
import { type Locale, tagOf } from '../../pack.js';
import { UnitError } from '../../unit-error.js';
import { inLanguage } from '../request/in-language.js';
import { type ParseOptions, requestFor } from '../request/request.js';
import { attempt } from '../text/source.js';
import { learnPattern, type Pattern } from './pattern.js';

/** Gives NaN for anything that is not plain digits and units, or has an error: that is left to the full reader. */
export type QuickParse = (text: unknown, to: unknown, options: ParseOptions | undefined) => number;

type QuickReader = (text: string, to: unknown) => number;

/** The texts that have followed the numbers so far. Its pattern is null if there is none, and learnt on first need. */
class Trail {
  readonly to: unknown;
  readonly texts: readonly string[];
  pattern: Pattern | null | undefined = undefined;

  constructor(before: unknown, text: string) {
    this.to = before instanceof Trail ? before.to : before;
    this.texts = before instanceof Trail ? [...before.texts, text] : [text];
  }
}

const MINUS = 45;
const ZERO_DIGIT = 48;
const NINE_DIGIT = 57;
const MAX_PARTS = 8;

export function createQuickParse(registry: Registry): QuickParse {
  const english = createReader(registry, undefined);
  const readers = new Map<unknown, QuickReader>();
  return (text, to, options) => {
    if (typeof text !== 'string' || text.length > MAX_LENGTH) return Number.NaN;
    if (options === undefined) return english(text, to);
    const locale = options?.locale;
    if (typeof options !== 'object' || Array.isArray(options)) return Number.NaN;
    for (const key in options)
      if (key !== 'locale' && options[key as keyof ParseOptions] !== undefined) return Number.NaN;
    if (locale === undefined) return english(text, to);
    // A pack may be copied for each call, and is still one language.
    const key = typeof locale === 'string' ? locale : languageOf(registry(), locale);
    return (readers.get(key) ?? remember(readers, key, () => createReader(registry, locale), INTL_CACHE_LIMIT))(
      text,
      to,
    );
  };
}

/**
 * Reads the common forms, `12.5 kg` and `1h 30min`, without BigInt. Up to 15 digits, a number is a whole number
 * over a power of ten, and a sum of those is exact while it stays below 2^53. One division then rounds it.
 */
function createReader(registry: Registry, locale: Locale | undefined): QuickReader {
  const { known, decimal, group } = notationOf(tagOf(locale));
  if (!known) return () => Number.NaN;
  const point = decimal.charCodeAt(0);
  const comma = (group === ' ' ? '\u202f' : group).charCodeAt(0);
  const follow = rememberPairs((before, text) => new Trail(before, text as string));
  const learn = (trail: Trail): Pattern | null => {
    const pattern = attempt(() =>
      inLanguage(requestFor(registry(), trail.to, { locale }), trail.texts.join(' '), (request) =>
        learnPattern(request, trail.texts),
      ),
    );
    trail.pattern = pattern instanceof UnitError ? null : (pattern ?? null);
    return trail.pattern;
  };
  const patternOf = (trail: Trail): Pattern | null => (trail.pattern === undefined ? learn(trail) : trail.pattern);
  const wholes = new Float64Array(MAX_PARTS);

  return (text, to) => {
    const length = text.length;
    const sign = text.charCodeAt(0) === MINUS ? -1 : 1;
    let at = sign < 0 ? 1 : 0;
    let trail: Trail | undefined;
    let first = 0;
    let firstEnd = 0;
    for (let count = 0; count < MAX_PARTS; count++) {
      const start = at;
      let digits = 0;
      let scale = 0;
      for (; at < length; at++) {
        const code = text.charCodeAt(at);
        if (isDigit(code)) {
          digits = digits * 10 + (code - ZERO_DIGIT);
          scale *= 10;
        } else if (code === point && !scale && at > start) scale = 1;
        else if (code !== comma || scale || !separatesGroups(text, start, at)) break;
      }
      // In 1'000 in, the apostrophe groups digits.
      if (at === start || at - start > 15 || (count && at - start > 2 && /['’]/.test(text.charAt(start - 1)))) break;
      scale ||= 1;
      if (!count) {
        first = digits / scale;
        firstEnd = at;
      }
      const end = at;
      while (at < length && !isDigit(text.charCodeAt(at))) at++;
      if (at === end || (at < length && (scale > 1 || text.charCodeAt(at - 1) === point))) break;
      trail = follow(trail ?? to, text.slice(end, at));
      wholes[count] = digits;
      if (at < length) continue;
      const pattern = patternOf(trail);
      if (!pattern) break;
      return count ? sign * sum(pattern, wholes, scale) + 0 : applyPlan(pattern.plan, sign * first + 0);
    }
    // The other digits may all be the unit's: `5 m2`, `6 L/100 km`.
    const pattern =
      firstEnd &&
      /^ ?[^\d\s.,:/]/.test(text.slice(firstEnd, firstEnd + 2)) &&
      patternOf(follow(to, text.slice(firstEnd)));
    return pattern ? applyPlan(pattern.plan, sign * first + 0) : Number.NaN;
  };
}

/** `scale` is the power of ten under the last part, which alone may have decimals. */
function sum({ steps }: Pattern, wholes: Float64Array, scale: number): number {
  let top = 0;
  let bottom = 1;
  let position = 0;
  for (const { numerator, denominator, limit } of steps) {
    const digits = wholes[position++] as number;
    const tens = position === steps.length ? scale : 1;
    top = top * denominator * tens + digits * numerator * bottom;
    bottom *= denominator * tens;
    if (!(digits / tens < limit && top <= Number.MAX_SAFE_INTEGER && bottom <= Number.MAX_SAFE_INTEGER))
      return Number.NaN;
  }
  return top / bottom;
}

/** Whether exactly three digits follow, after up to three that start the number or after another such group. */
function separatesGroups(text: string, start: number, at: number): boolean {
  const isFirst = at > start && at - start <= 3 && text.charCodeAt(start) !== ZERO_DIGIT;
  const digitAt = (offset: number): boolean => isDigit(text.charCodeAt(at + offset));
  return (
    (isFirst || (at - start > 4 && text[at - 4] === text[at])) && digitAt(1) && digitAt(2) && digitAt(3) && !digitAt(4)
  );
}

function isDigit(code: number): boolean {
  return code >= ZERO_DIGIT && code <= NINE_DIGIT;
}
