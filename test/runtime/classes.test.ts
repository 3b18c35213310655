import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as units from '../../generated/index.js';
import { ALL_UNITS, relativeError, SEED } from '../support/units.js';

const { CELSIUS, DECIBEL_MILLIWATT, FAHRENHEIT, FOOT, INCH, LITER_PER_100_KILOMETERS, METER, StandardUnit, Unit } =
  units;

test('the plain arithmetic of value and convert, digit for digit', () => {
  expect(FOOT.value(4)).toBe(48);
  expect(METER.convert(FOOT.value(4))).toBe(1.2191999999999998);
  expect(FOOT.convert(INCH.value(159.625))).toBe(13.302083333333332);
  expect(METER.convert(INCH.value(159.625))).toBe(4.054475);
});

test('the members of a class', () => {
  expect({ ...FOOT }).toMatchObject({
    id: 'FOOT',
    symbol: 'ft',
    singular: 'foot',
    plural: 'feet',
    dimension: 'length',
    factor: 1 / 12,
  });
  expect(METER.factor).toBe(0.0254);
  expect(FOOT.name).toBe('FOOT');
});

test('offset, reciprocal and logarithmic units override the arithmetic', () => {
  expect(FAHRENHEIT.convert(CELSIUS.value(100))).toBeCloseTo(212, 10);
  expect(LITER_PER_100_KILOMETERS.value(5)).toBe(2e7);
  expect(LITER_PER_100_KILOMETERS.convert(1e7)).toBe(10);
  expect(DECIBEL_MILLIWATT.value(30)).toBe(1);
  expect(DECIBEL_MILLIWATT.convert(0.1)).toBe(20);
});

test('every exported class is in the catalogue, under its id', () => {
  const exported = Object.entries(units).filter(([name]) => /^[A-Z\d_]+$/.test(name));
  expect(new Map(exported)).toEqual(new Map(ALL_UNITS.map((unit) => [unit.id, unit])));
});

describe.each(units.dimensions)('%s', (dimension) => {
  const members = units.unitsOf(dimension);
  const [standard] = members;

  test('every unit points at the standard, and the standard at itself', () => {
    expect(standard.factor).toBe(1);
    for (const unit of members) {
      expect(Object.hasOwn(unit, 'standard') && unit.standard, unit.id).toBe(standard);
      expect(unit.dimension).toBe(dimension);
      expect(unit.prototype).toBeInstanceOf(Unit);
      expect(unit.prototype instanceof StandardUnit).toBe(unit === standard);
      expect([unit.value(null), unit.value(undefined), unit.convert(null), unit.convert(undefined)]).toEqual([
        null,
        undefined,
        null,
        undefined,
      ]);
    }
  });

  const spells = ({ symbol, otherSymbols = [] }, text) => [symbol, ...otherSymbols].includes(text);

  test('every spelling finds its unit', () => {
    for (const unit of members) {
      const { id, symbol, singular, plural, otherSymbols = [], otherNames = [], informal = [] } = unit;
      for (const text of [id, symbol, singular, plural, ...otherSymbols, ...otherNames])
        expect(units.unit(text, dimension), text).toBe(unit);
      // An informal spelling gives way only to a formal one.
      for (const text of informal)
        expect([unit.id, units.findUnit(text)?.id, members.find((other) => spells(other, text))?.id], text).toContain(
          units.unit(text, dimension).id,
        );
    }
  });

  test('every pair makes a round trip, and plain arithmetic is close to exact', () => {
    const readings = fc.sample(fc.double({ min: 1, max: 99, noNaN: true }), {
      seed: SEED,
      numRuns: members.length ** 2,
    });
    for (const from of members) {
      for (const to of members) {
        const x = readings.pop();
        const there = to.convert(from.value(x));
        // A tiny reading is lost in the other scale's offset, in any arithmetic.
        const slack =
          1e-12 *
          (1 +
            Math.abs((to.offset ?? 0) / (there - (to.offset ?? 0))) +
            Math.abs((from.offset ?? 0) / x) +
            Math.abs((to.offset ?? 0) / there));
        expect(relativeError(from.convert(to.value(there)), x), `${x} ${from.id} ${to.id}`).toBeLessThan(
          Math.min(slack, 2),
        );
        expect(relativeError(units.convert(x, from, to), there), `${x} ${from.id} ${to.id}`).toBeLessThan(1e-10);
      }
    }
  });
});
