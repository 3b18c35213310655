import { compare, fromDecimal, ONE, over, times, toNumber } from '../../exact/ratio.js';
import type { Fraction } from '../../unit.js';

export const ROUNDING_MODES = [
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfCeil',
  'halfFloor',
  'expand',
  'trunc',
  'ceil',
  'floor',
] as const;

export type RoundingMode = (typeof ROUNDING_MODES)[number];

// The functions here round a size, which has no sign. Like `Intl`, they take a double for its shortest decimal form.

const MIRRORED: { readonly [mode in RoundingMode]?: RoundingMode } = {
  ceil: 'floor',
  floor: 'ceil',
  halfCeil: 'halfFloor',
  halfFloor: 'halfCeil',
};

/** The mode that does to a value's size what `mode` does to the value. */
export function modeForSize(mode: RoundingMode, value: number): RoundingMode {
  return (value < 0 && MIRRORED[mode]) || mode;
}

/** Whether a size between two steps takes the upper. `side` is its sign from their middle; `odd` is of the lower. */
export function goesUp(mode: RoundingMode, side: number, odd: boolean): boolean {
  if (side && mode.startsWith('half')) return side > 0;
  return mode === 'halfEven' ? odd : /ceil|expand/i.test(mode);
}

/** To a multiple of `step`. This is the reference, in BigInt. */
export function roundExactly(size: number, step: Fraction, mode: RoundingMode): number {
  if (!Number.isFinite(size)) return size;
  const [top, bottom] = over(fromDecimal(`${size}`), step);
  const [one, two] = [ONE[0], BigInt(2)];
  const [steps, rest] = [top / bottom, top % bottom];
  const up = rest && goesUp(mode, compare([rest, bottom], [one, two]), steps % two === one);
  return toNumber(times([up ? steps + one : steps, one], step));
}

/**
 * To a multiple of `top / bottom`, which are whole; undefined if doubles cannot tell. Each bound is one division of
 * exact numbers, and has at most 15 digits, so that it compares with `size` as their decimal forms do.
 */
export function roundQuickly(size: number, top: number, bottom: number, mode: RoundingMode): number | undefined {
  if (!(bottom <= 1e22 && size * bottom + top < 1e14)) return undefined;
  let steps = Math.floor((size * bottom) / top);
  if ((steps * top) / bottom > size) steps--;
  const low = (steps * top) / bottom;
  const high = ((steps + 1) * top) / bottom;
  if (size === low || size === high) return size;
  return goesUp(mode, size - ((steps + 0.5) * top) / bottom, steps % 2 === 1) ? high : low;
}
