import { compare, expand, fromNumber, toNumber } from '../runtime/exact/ratio.js';
import type { Ratio, UnitClass } from '../runtime/unit.js';
import type { ResolvedDimension, ResolvedUnit, Spelling } from './catalogue.js';

export type Members = Omit<UnitClass, 'standard' | 'value' | 'convert' | 'convertLevel' | 'quickLevel'>;

/** The data members of a unit's class, in the order they are written. */
export function membersOf(unit: ResolvedUnit): Members {
  const { id, spellings, dimension, factor, offset, reciprocal, log, subunit, systems, iso8601, bcp47 } = unit;
  const cldr = unit.codes?.get('cldr')?.[0]?.text;
  const texts = (key: string, list: readonly Spelling[]): object =>
    list.length ? { [key]: list.map(({ text }) => text) } : {};
  return {
    id,
    symbol: spellings.symbol.text,
    singular: spellings.singular.text,
    plural: spellings.plural.text,
    ...texts('otherSymbols', spellings.otherSymbols),
    ...texts('otherNames', spellings.otherNames),
    ...texts('informal', spellings.informal),
    ...texts('ambiguous', spellings.ambiguous),
    ...(subunit && { subunit }),
    ...(systems?.length && { systems }),
    ...(iso8601 && { iso8601: iso8601.text }),
    ...(bcp47 && { bcp47 }),
    ...(cldr && { cldr }),
    ...constant('factor', 'exactFactor', factor),
    ...constant('offset', 'exactOffset', offset),
    ...(reciprocal && { reciprocal }),
    ...constant('base', 'exactBase', log?.base),
    ...constant('multiplier', 'exactMultiplier', log?.multiplier),
    // Beside `standard`, the two repeat as one run from class to class, which compresses best.
    dimension,
  } as Members;
}

type BaseClass = 'StandardUnit' | 'LogarithmicUnit' | 'ReciprocalUnit' | 'OffsetUnit' | 'Unit';

export function baseClassOf(unit: ResolvedUnit, dimension: ResolvedDimension): BaseClass {
  if (unit === dimension.standard) return 'StandardUnit';
  if (unit.log) return 'LogarithmicUnit';
  if (unit.reciprocal) return 'ReciprocalUnit';
  return unit.offset ? 'OffsetUnit' : 'Unit';
}

/** Without the power of π where that is zero. */
export function shortRatio([numerator, denominator, piPower]: Ratio): Ratio {
  return piPower ? [numerator, denominator, piPower] : [numerator, denominator];
}

/** The nearest double, and the exact value too unless the double already stands for it. */
function constant(key: keyof Members, exactKey: keyof Members, value: Ratio | undefined): object {
  if (!value) return {};
  const nearest = toNumber(expand(value));
  return compare(fromNumber(nearest), expand(value)) === 0
    ? { [key]: nearest }
    : { [key]: nearest, [exactKey]: shortRatio(value) };
}
