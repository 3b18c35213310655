import { fromNumber, toNumber } from '../exact/ratio.js';
import { ambiguous, bestRanked, convertReading, matchPair } from '../lookup/disambiguate.js';
import { knownReadings } from '../lookup/readings.js';
import type { Index, Reading, Registry } from '../lookup/registry.js';
import type { Known, Matching, UnitLike, UnitList, Words } from '../spelling-types.js';
import { notANumber, show, UnitError } from '../unit-error.js';
import { type BestOptions, type Choice, choose } from './best.js';
import { type DigitOptions, formatter, round, SMALL, styleFor } from './number-style.js';
import { cut, type RoundLast } from './split.js';
import { withName, withSymbol } from './unit-text.js';

export interface FormatOptions<System extends string = string, To = UnitLike, Among = To>
  extends DigitOptions,
    BestOptions<System, Among> {
  /** A unit, `best`, or units from large to small to split the value into. By default the given unit. */
  readonly to?: To | 'best' | UnitList<Among> | undefined;
  /** By default `symbol`. */
  readonly style?: 'symbol' | 'name' | undefined;
  /** English unless given, never the host's. */
  readonly locale?: string | undefined;
}

export type Format<W extends Words> = <
  From extends UnitLike,
  To extends UnitLike = never,
  Among extends UnitLike = never,
>(
  value: number,
  unit: Known<W, From>,
  options?: FormatOptions<W['system'] | (string & {}), Matching<W, From, To>, Matching<W, From, Among>>,
) => string;

type Options = FormatOptions<string, unknown>;

export function createFormat<W extends Words>(registry: Registry): Format<W> {
  return (value: number, unit: unknown, options?: Options): string => formatIn(registry(), value, unit, options ?? {});
}

export function formatIn(index: Index, value: number, unit: unknown, options: Options): string {
  const { to, style = 'symbol' } = options;
  if (typeof value !== 'number') notANumber(value);
  if (style !== 'symbol' && style !== 'name')
    throw new UnitError('invalid-quantity', `style must be "symbol" or "name", not ${show(style)}`);
  if (Array.isArray(to)) return formatPieces(index, value, unit, to, options);
  if (to === 'best') return formatBest(choose(index, value, unit, options), options);
  if (to === undefined) return formatOwn(index, round(value, options), unit, options);
  const [from, target] = matchPair(index, unit, to);
  return write(round(convert(value, from, target), options), target, to, options);
}

/** With nothing to convert, a spelling of several units is ambiguous only if they are written differently. */
function formatOwn(index: Index, value: number, unit: unknown, options: Options): string {
  const readings = bestRanked(knownReadings(index, unit));
  const texts = readings.map((reading) => write(value, reading, unit, options));
  if (texts.some((text) => text !== texts[0])) throw ambiguous(unit, readings);
  return texts[0] as string;
}

function formatBest({ value, reading, larger }: Choice, options: Options): string {
  const rounded = round(value, options);
  const [next, ...above] = larger;
  // Rounding may reach the next unit: 999.95 kB is 1 MB, not 1,000 kB.
  const carried = next ? convert(rounded, reading, next) : 0;
  if (next && Math.abs(carried) >= 1) return formatBest({ value: carried, reading: next, larger: above }, options);
  return write(rounded, reading, undefined, options);
}

function formatPieces(index: Index, value: number, unit: unknown, into: readonly unknown[], options: Options): string {
  if (into.length === 1 || (into.length && !Number.isFinite(value)))
    return formatIn(index, value, unit, { ...options, to: into[0] });
  // Beside a larger part, a remainder that would need an exponent is the noise of earlier arithmetic.
  const roundLast: RoundLast = (amount, alone) =>
    !alone && 'notation' in styleFor(amount, options) && Math.abs(amount) < SMALL ? 0 : round(amount, options);
  const { amounts, readings, negative } = cut(index, value, unit, into, roundLast);
  const { locale, style, useGrouping, minimumIntegerDigits } = options;
  const whole: Options = { locale, style, useGrouping, minimumIntegerDigits };
  return amounts
    .map((amount, position) =>
      write(
        negative && !position ? -amount : amount,
        readings[position] as Reading,
        into[position],
        position < amounts.length - 1 ? whole : options,
      ),
    )
    .join(' ');
}

/** An expression has no declared symbol or name, and stays as the caller wrote it. */
function write(value: number, { unit }: Reading, written: unknown, options: Options): string {
  const { locale = 'en', style } = options;
  const digits = styleFor(value, options);
  if (!unit) return `${formatter(locale, digits).format(value)} ${`${written}`.trim().replace(/^\//, '1/')}`;
  return style === 'name' ? withName(value, unit, locale, digits) : withSymbol(value, unit.symbol, locale, digits);
}

function convert(value: number, from: Reading, to: Reading): number {
  return toNumber(convertReading(fromNumber(value), from, to));
}
