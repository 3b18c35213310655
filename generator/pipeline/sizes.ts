// What `generate` understood, as lines such as `KEG   1 keg = 58.6739 L`. A factor that is upside down shows at once.
import { count } from '../diagnostics/count.js';
import { fileOf } from '../emit/layout.js';
import type { Changes } from '../output/compare.js';
import type { Catalogue, ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { baseScaleOf } from '../resolve/readings.js';
import { isPlain } from '../resolve/relation.js';
import { symbolsOf } from '../resolve/spellings.js';
import { memoize } from '../runtime/cache.js';
import { fromNumber, toNumber } from '../runtime/exact/ratio.js';
import { convertFraction } from '../runtime/exact/rescale.js';

export const MAX_SIZES: number = 20;

/** A line for each of the user's units in the dimension files that were written, and one that counts any beyond `limit`. */
export function sizeLines(
  { dimensions }: Catalogue,
  { missing, changed }: Changes,
  limit: number = MAX_SIZES,
): string[] {
  const written = new Set([...missing, ...changed].map((path) => path.replace(/\.[jt]s$/, '')));
  const own = [...dimensions.values()]
    .filter(({ name }) => written.has(fileOf(name)))
    .flatMap((dimension) =>
      dimension.units
        .filter((unit) => dimension.own.has(unit.id) && unit !== dimension.standard)
        .map((unit) => ({ unit, dimension })),
    );
  // A prefix cannot be upside down, so the units that prefixes made are the first to be cut.
  const shown = [...own.filter(({ unit }) => !unit.parent), ...own.filter(({ unit }) => unit.parent)].slice(0, limit);
  const width = shown.reduce((most, { unit }) => Math.max(most, unit.id.length), 0);
  const lines = shown.map(({ unit, dimension }) => `  ${unit.id.padEnd(width)}   ${sizeOfUnit(unit, dimension)}`);
  const rest = own.length - shown.length;
  return rest
    ? [...lines, `  ${count(rest, 'more unit')} can be listed with --verbose, and UNITS.md has them all`]
    : lines;
}

/** One reading fixes a plain unit. Any other scale needs two. */
function sizeOfUnit(unit: ResolvedUnit, dimension: ResolvedDimension): string {
  const isScale = unit.offset || (isPlain(unit) && dimension.traits.includes('points'));
  const readings = isScale ? [0, 100] : unit.log ? [0, 10] : unit.reciprocal ? [1, 10] : [1];
  return readings.map((reading) => `${named(reading, unit)} = ${inFamiliarUnit(reading, unit, dimension)}`).join('; ');
}

/** In the best metric unit of a built-in dimension, and otherwise in the standard. */
function inFamiliarUnit(reading: number, unit: ResolvedUnit, dimension: ResolvedDimension): string {
  const { builtIn, standard } = dimension;
  const valueIn = (to: ResolvedUnit): number => {
    const value = toNumber(convertFraction(fromNumber(reading), baseScaleOf(unit), baseScaleOf(to)));
    return Number(value.toPrecision(6));
  };
  if (!builtIn) return named(valueIn(standard), standard);
  const candidates = (builtIn.best.get('metric') ?? []).filter((each) => !isReplaced(each, dimension));
  const best =
    candidates.findLast((each) => Math.abs(valueIn(each)) >= 1) ??
    (valueIn(standard) ? candidates[0] : undefined) ??
    standard;
  return `${valueIn(best)} ${best.spellings.symbol.text}`;
}

/** Beside a DAY of 8 hours, a week of 40 must not be shown as `1.66667 d`. */
function isReplaced({ id, spellings: { symbol } }: ResolvedUnit, dimension: ResolvedDimension): boolean {
  return dimension.own.has(id) || ownSymbols(dimension).has(symbol.text);
}

const ownSymbols = memoize(
  ({ units, own }: ResolvedDimension) =>
    new Set(units.flatMap(({ id, spellings }) => (own.has(id) ? symbolsOf(spellings).map(({ text }) => text) : []))),
);

function named(value: number, { spellings }: ResolvedUnit): string {
  return `${value} ${(value === 1 ? spellings.singular : spellings.plural).text}`;
}
