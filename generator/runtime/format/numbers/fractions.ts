import { goesUp, modeForSize, type RoundingMode } from './rounding.js';

export const MAX_DENOMINATOR: number = 10000;

/** Beyond so many steps, doubles cannot tell one from the next. */
const MAX_STEPS = 1e14;

const GLYPHS = '½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒';

type Simple = readonly [numerator: number, denominator: number];

/** To a fraction with one of these denominators. Never -0. */
export function roundToFraction(value: number, denominators: readonly number[], mode: RoundingMode): number {
  const size = Math.abs(value);
  if (!Number.isFinite(size)) return value;
  const whole = Math.floor(size);
  let [low, high]: [Simple, Simple] = [
    [0, 1],
    [1, 1],
  ];
  // As one division, so that the double nearest a fraction counts as that fraction.
  const at = ([top, bottom]: Simple): number => (whole * bottom + top) / bottom;
  for (const bottom of denominators.filter((each) => size * each < MAX_STEPS)) {
    const nearest = Math.round((size - whole) * bottom);
    const top = at([nearest, bottom]) > size ? nearest - 1 : nearest;
    if (at([top, bottom]) >= at(low)) low = [top, bottom];
    if (at([top + 1, bottom]) < at(high)) high = [top + 1, bottom];
  }
  const middle = at([low[0] * high[1] + high[0] * low[1], 2 * low[1] * high[1]]);
  const odd = (whole * low[1] + low[0]) % 2 === 1;
  const up = size > at(low) && goesUp(modeForSize(mode, value), size - middle, odd);
  return Math.sign(value) * at(up ? high : low) + 0;
}

/** What a size from `roundToFraction` has beyond a whole number, in lowest terms. */
export function fractionOf(size: number, denominators: readonly number[]): Simple | undefined {
  const bottom = size % 1 ? denominators.find((each) => Math.round(size * each) / each === size) : undefined;
  if (!bottom) return undefined;
  const top = Math.round(size * bottom) % bottom;
  let [divisor, rest] = [bottom, top];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  return [top / divisor, bottom / divisor];
}

export function glyphOf([top, bottom]: Simple): string | undefined {
  return [...GLYPHS].find((glyph) => glyph.normalize('NFKC') === `${top}\u2044${bottom}`);
}
