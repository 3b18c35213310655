import type { ResolvedUnit } from '../resolve/catalogue.js';
import { expand, toNumber } from '../runtime/exact/ratio.js';

/** A logarithmic axis, in powers of ten of the standard. */
export interface Scale {
  readonly ticks: readonly Tick[];
  /** From small to large. */
  readonly marks: readonly Mark[];
}

export interface Tick {
  readonly power: number;
  /** From 0 to 1 along the axis. */
  readonly at: number;
}

export interface Mark {
  readonly unit: ResolvedUnit;
  readonly at: number;
}

interface Size {
  readonly unit: ResolvedUnit;
  readonly power: number;
}

const UNITS_PER_SCALE = 16;
const MAX_SCALES = 8;
const MAX_STEPS = 7;
const STEPS = [1, 3, 6, 12, 30, 60, 120];

/** Labels are in a monospace font, so that their widths are known here. In pixels, to match page.css. */
const CHARACTER_WIDTH = 7.4;
const LABEL_PADDING = 10;
const MAX_LANES = 16;

/** Whether a unit has one size. A reciprocal or logarithmic unit's steps grow or shrink with the reading. */
export function hasSize({ reciprocal, log }: ResolvedUnit): boolean {
  return !reciprocal && !log;
}

/**
 * The units from small to large. Most crowd around the human sizes, so many units are shared among several axes, each
 * fitted to its own. There is none if the units do not differ in size.
 */
export function scalesOf(units: readonly ResolvedUnit[]): Scale[] {
  const sizes = units
    .filter(hasSize)
    .map((unit) => ({ unit, power: -Math.log10(Math.abs(toNumber(expand(unit.factor)))) }))
    .sort((a, b) => a.power - b.power);
  if (sizes[0]?.power === sizes.at(-1)?.power) return [];
  const length = Math.min(MAX_SCALES, Math.ceil(sizes.length / UNITS_PER_SCALE));
  const boundary = (position: number): number => Math.round((position * sizes.length) / length);
  return Array.from({ length }, (_, position) => fitted(sizes.slice(boundary(position), boundary(position + 1))));
}

function fitted(sizes: readonly Size[]): Scale {
  const start = Math.floor(sizes[0]?.power ?? 0);
  const span = Math.max(1, Math.ceil(sizes.at(-1)?.power ?? 0) - start);
  const step = STEPS.find((each) => span / each <= MAX_STEPS) ?? span;
  const at = (power: number): number => (power - start) / span;
  const powers = Array.from({ length: span + 1 }, (_, count) => start + count);
  return {
    ticks: powers.filter((power) => power % step === 0).map((power) => ({ power, at: at(power) })),
    marks: sizes.map(({ unit, power }) => ({ unit, at: at(power) })),
  };
}

/**
 * For each label, from left to right, the lowest lane in which it touches no other on an axis of this width or more.
 * A label slides from the right of its mark to the left as the mark nears the end, so that it stays in the picture.
 */
export function lanesFor(labels: readonly { text: string; at: number }[], axisWidth: number): (number | undefined)[] {
  const ends = new Array<number>(MAX_LANES).fill(0);
  return labels.map(({ text, at }) => {
    const width = columnsOf(text) * CHARACTER_WIDTH + LABEL_PADDING;
    const left = at * Math.max(0, axisWidth - width);
    const lane = ends.findIndex((end) => end <= left);
    if (lane < 0) return undefined;
    ends[lane] = left + width;
    return lane;
  });
}

/** Beyond Latin, Greek and Cyrillic, a character is apt to come from a wider font. */
function columnsOf(text: string): number {
  return [...text].reduce((sum, character) => sum + (character < '\u0530' ? 1 : character < '\u2100' ? 1.3 : 2), 0);
}
