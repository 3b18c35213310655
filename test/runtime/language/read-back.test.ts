import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  format,
  formatRange,
  parse,
  parseRange,
  UnitError,
  unit,
  unitName,
  unitsOf,
} from '../../../generated/index.js';
import { packFiles } from '../../../generator/build/packs.js';
import { LOCALES } from '../../../generator/locales/cldr-names.js';
import { builtInCatalogue } from '../../../generator/pipeline/load.js';
import type { Locale } from '../../../generator/runtime/pack.js';
import { pack } from '../../support/packs.js';
import { ALL_UNITS, SEED } from '../../support/units.js';

const RUNS = Number(process.env.READ_BACK_RUNS ?? 40);
const STYLES = ['symbol', 'name', 'short', 'narrow'] as const;
const LISTS = [
  ['d', 'h', 'min', 's'],
  ['ft', 'in'],
  ['kg', 'g'],
  ['st', 'lb'],
].map((list) => list.map((text) => unit(text as string, { d: 'time', ft: 'length' }[list[0] as string] ?? 'mass')));

/** Of few enough digits to be shown whole. The small counts reach the plural forms, and the words that hold a number. */
const value = fc.oneof(
  fc.integer({ min: 0, max: 12 }),
  fc.integer({ min: -9_999_999, max: 9_999_999 }).map((thousandths) => thousandths / 1000),
);

/** A text may be refused only as ambiguous, and only if the language does write one of its words for two units. */
function expectReadBack(read: () => unknown, expected: unknown, text: string, locale: Locale, style: string) {
  try {
    expect(read(), text).toEqual(expected);
  } catch (error) {
    if (!(error instanceof UnitError && error.code === 'ambiguous-unit') || style === 'symbol') throw error;
    const word = /^"(.*?)\.?" can mean/.exec(error.message)?.[1];
    const writers = ALL_UNITS.filter(({ id }) => new RegExp(`\\b${id} \\(`).test(error.message)).filter((each) =>
      STYLES.some((style) =>
        [1, 2, 5, 1.5].some((count) => unitName(each, { locale, style, count }).replace(/\.$/, '') === word),
      ),
    );
    expect(writers.length, error.message).toBeGreaterThan(1);
  }
}

describe.each(LOCALES)('with the pack %s', (tag) => {
  const locale = pack(tag);
  const dimension = fc.constantFrom(...Object.keys(locale.units));
  const named = ALL_UNITS.filter(({ dimension, id }) => locale.units[dimension]?.[id]);
  const anyUnit = fc.oneof(
    fc.constantFrom(...named),
    dimension.chain((name) => fc.constantFrom(...unitsOf(name as 'length'))),
  );
  const style = fc.constantFrom(...STYLES);
  const check = <T>(property: fc.IProperty<T>) =>
    fc.assert(property, { seed: SEED + LOCALES.indexOf(tag), numRuns: RUNS });

  test('a quantity and a range read back', () => {
    check(
      fc.property(anyUnit, style, value, fc.integer({ min: 1, max: 9 }), (unit, style, low, steps) => {
        fc.pre(!unit.base && !unit.reciprocal);
        const text = format(low, unit, { locale, style });
        expectReadBack(() => parse(text, unit, { locale }), low, text, locale, style);
        const high = Math.ceil(low) + steps;
        const range = formatRange(low, high, unit, { locale, style });
        expectReadBack(() => parseRange(range, unit, { locale }), [low, high], range, locale, style);
      }),
    );
  });

  test('parts, fractions, clocks and durations read back', () => {
    const quarters = fc.integer({ min: -400_000, max: 400_000 }).map((count) => count / 4);
    const total = fc.oneof(quarters, fc.constantFrom(13, 26, 1001, 1300, 3660, 90061, 180122));
    check(
      fc.property(
        fc.constantFrom(...LISTS),
        style,
        total,
        fc.boolean(),
        fc.boolean(),
        (to, style, size, one, other) => {
          const last = to[to.length - 1];
          const shape = one ? { fractions: [4], glyphs: other } : { hideZeros: other };
          const text = format(size, last, { locale, style, to, ...shape });
          expectReadBack(() => parse(text, last, { locale }), size, text, locale, style);
          const coded = format(size, 's', { locale, style: one ? 'clock' : 'iso' });
          expect(parse(coded, 's', { locale }), coded).toBe(size);
        },
      ),
    );
  });

  // Engines have the names of their own version of CLDR.
  test.runIf(process.versions.cldr?.startsWith('48.'))("the names are Intl's, for the units that it has", () => {
    // Intl writes a percentage by its pattern for numbers, and Hindi's name for the stone starts with 14.
    // Words that would be misread are not kept: a bare ° for Fahrenheit, and Canada's words for the US measures.
    const isBare = new Intl.NumberFormat(tag, { style: 'unit', unit: 'fahrenheit', unitDisplay: 'narrow' })
      .format(5)
      .endsWith('°');
    const apart = ['percent', ...({ hi: ['stone'], 'fr-CA': ['fluid-ounce', 'gallon'] }[tag] ?? [])];
    if (isBare && !tag.startsWith('en')) apart.push('fahrenheit');
    const shared = named.filter(
      ({ cldr = '' }) => Intl.supportedValuesOf('unit').includes(cldr) && !apart.includes(cldr),
    );
    expect(shared.length).toBeGreaterThan(40);
    const widths = fc.constantFrom('long', 'short', 'narrow');
    check(
      fc.property(
        fc.constantFrom(...shared),
        widths,
        fc.constantFrom(0, 1, 2, 3, 11, 21, 1.5),
        (unit, width, count) => {
          const theirs = new Intl.NumberFormat(tag, { style: 'unit', unit: unit.cldr, unitDisplay: width }).format(
            count,
          );
          expect(format(count, unit, { locale, style: width === 'long' ? 'name' : width })).toBe(theirs);
        },
      ),
    );
  });
});

test('there are packs for 40 languages, each of at most 7 kB', () => {
  expect(new Set(LOCALES.map((tag) => tag.split('-')[0])).size).toBeGreaterThanOrEqual(40);
  const sizes = packFiles(builtInCatalogue()).flatMap(([path, text]) =>
    /\.c?js$/.test(path) ? gzipSync(text).length : [],
  );
  expect(Math.max(...sizes)).toBeLessThanOrEqual(7000);
});
