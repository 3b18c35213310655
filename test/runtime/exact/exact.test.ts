import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, convertAll, converter, findUnit } from '../../../generated/index.js';
import { add, binary, div, isNearest, meaning, mul, PI, q, step, sub, ulpsFrom } from '../../support/oracle.js';
import { SEED } from '../../support/units.js';

const linear = (scale) => (x) => mul(x, scale);

// Each formula is written from the definitions, not read from the catalogue.
const PAIRS = [
  ['ft', 'in', linear(q('12'))],
  ['in', 'ft', linear(q('1/12'))],
  ['km', 'm', linear(q('1000'))],
  ['m', 'ft', linear(q('1/0.3048'))],
  ['lb', 'kg', linear(q('0.45359237'))],
  ['eV', 'J', linear(q('1.602176634e-19'))],
  ['ly', 'fm', linear(q('9460730472580800e15'))],
  ['KiB', 'bit', linear(q('8192'))],
  ['°', 'rad', linear(div(PI, q('180')))],
  ['rev', '°', linear(q('360'))],
  ['lb/ft³', 'g/L', linear(q('453.59237/28.316846592'))],
  ['km^60', 'mm^60', linear(q('1e360'))],
  ['K', '°C', (x) => sub(x, q('273.15'))],
  ['°C', 'K', (x) => add(x, q('273.15'))],
  ['°C', '°F', (x) => add(mul(x, q('1.8')), q('32'))],
  ['°F', '°C', (x) => div(sub(x, q('32')), q('1.8'))],
  ['°F', 'K', (x) => div(add(x, q('459.67')), q('1.8'))],
  ['psig', 'Pa', (x) => add(mul(x, q('4.4482216152605/0.00064516')), q('101325'))],
  ['mpg', 'L/100 km', (x) => div(q('378.5411784/1.609344'), x)],
  ['L/100 km', 'km/L', (x) => div(q('100'), x)],
  ['L/100 km', 'gal/100 mi', linear(q('1.609344/3.785411784'))],
];

const decimal = (exponents) =>
  fc
    .tuple(fc.integer({ min: 1, max: 15 }), fc.bigInt(10n ** 14n, 10n ** 15n - 1n), exponents)
    .map(([count, digits, exponent]) => Number(`0.${`${digits}`.slice(0, count)}e${exponent}`));
const fullDouble = (exponents) =>
  fc
    .tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), exponents)
    .map(([bits, exponent]) => (Number(bits) / 2 ** 52) * 2 ** exponent);
const beside = (values) => fc.tuple(values, fc.integer({ min: -3, max: 3 })).map(([x, steps]) => step(x, steps));
const ZEROS = [273.15, -273.15, 32, -160 / 9, -459.67, -101325 / 6894.757293168361];

const VALUES = {
  'typed decimals': decimal(fc.integer({ min: -6, max: 9 })),
  'full-precision doubles': fullDouble(fc.integer({ min: -20, max: 60 })),
  'decimals of every exponent': decimal(fc.integer({ min: -322, max: 308 })),
  'doubles of every exponent': fullDouble(fc.integer({ min: -1074, max: 1023 })),
  'neighbours of decimals': beside(decimal(fc.integer({ min: -110, max: 110 }))),
  'neighbours of powers of ten and two': beside(
    fc.tuple(fc.integer({ min: -110, max: 110 }), fc.boolean()).map(([n, ten]) => (ten ? Number(`1e${n}`) : 2 ** n)),
  ),
  "values near a scale's zero": fc.oneof(
    beside(fc.constantFrom(...ZEROS)),
    fc
      .tuple(
        fc.constantFrom(...ZEROS),
        fullDouble(fc.integer({ min: -45, max: 7 })),
        fc.integer({ min: 4, max: 17 }),
        fc.boolean(),
      )
      .map(([zero, gap, digits, up]) => Number((up ? zero + gap : zero - gap).toPrecision(digits))),
  ),
};

const RUNS = Number(process.env.EXACT_RUNS ?? 1000);

describe.each(Object.entries(VALUES))('%s', (_, arbitrary) => {
  const values = fc
    .sample(fc.noBias(arbitrary), { seed: SEED, numRuns: RUNS })
    .flatMap((x) => [x, -x])
    .filter((x) => x && Number.isFinite(x));

  test.each(PAIRS)('%s to %s gives the nearest double', (from, to, formula) => {
    const results = values.map((x) => convert(x, from, to));
    expect(values.filter((x, i) => !isNearest(results[i], formula(meaning(x))))).toEqual([]);
    expect([...convertAll(values, from, to)]).toEqual(results);
    if (findUnit(from) && findUnit(to)) expect(values.map(converter(findUnit(from), findUnit(to)))).toEqual(results);
  });
});

test('the oracle tells a right answer from its neighbours', () => {
  expect([11.999999999999998, 12, 12.000000000000002].map((x) => isNearest(x, q('12')))).toEqual([false, true, false]);
  expect([0, 5e-324].map((x) => isNearest(x, q('3e-324')))).toEqual([false, true]);
  expect([Number.MAX_VALUE, Infinity].map((x) => isNearest(x, q('1e308')))).toEqual([false, false]);
  expect(isNearest(Math.PI, PI)).toBe(true);
});

test('a decimal half-way between two doubles still stands for itself', () => {
  expect(convert(1e23, 'km', 'Mm')).toBe(1e20);
  expect(isNearest(convert(step(1e23, 1), 'ft', 'in'), mul(binary(step(1e23, 1)), q('12')))).toBe(true);
});

describe('levels', () => {
  test('are exact on whole decades', () => {
    for (let decade = -300; decade <= 300; decade++) {
      expect(convert(10 * decade, 'dBW', 'W')).toBe(Number(`1e${decade}`));
      expect(convert(Number(`1e${decade}`), 'W', 'dBm')).toBe(10 * decade + 30);
      expect(convert(Number(`1e${decade}`), 'V', 'dBV')).toBe(20 * decade);
    }
  });

  test('differ from each other by an exact shift', () => {
    expect(convert(30.1, 'dBm', 'dBW')).toBe(0.1);
    expect(convert(-0.3, 'dBV', 'dBµV')).toBe(119.7);
  });

  // 10^(x/10) as a series in BigInt, with ln 10 = 2 artanh(9/11).
  const ONE = 10n ** 60n;
  let LN10 = 0n;
  for (let k = 1n, term = (ONE * 9n) / 11n; term; k += 2n, term = (term * 81n) / 121n) LN10 += (2n * term) / k;
  function powerRatio([top, bottom]) {
    const decades = top / (10n * bottom);
    const exponent = (LN10 * (top - decades * 10n * bottom)) / (10n * bottom);
    let sum = 0n;
    for (let k = 1n, term = ONE; term; term = (term * exponent) / ONE / k++) sum += term;
    return mul([sum, ONE], q(`1e${decades}`));
  }

  test('are within three ulp, also near zero and far from it', () => {
    const levels = fc
      .sample(fc.noBias(decimal(fc.integer({ min: -9, max: 3 }))), { seed: SEED, numRuns: 500 })
      .flatMap((x) => [x, -x]);
    for (const level of levels) {
      const power = convert(level, 'dBm', 'mW');
      expect(ulpsFrom(power, powerRatio(meaning(level))), `${level} dBm`).toBeLessThan(3);
      // The true level of that power lies between the result's third neighbours.
      const back = convert(power, 'mW', 'dBm');
      const sides = [-3, 3].map((steps) => sub(powerRatio(binary(step(back, steps))), meaning(power))[0] > 0n);
      expect(sides[0], `${power} mW`).not.toBe(sides[1]);
    }
  });

  test('at the ends of their range', () => {
    expect([0, -1, Infinity, Number.NaN].map((x) => convert(x, 'W', 'dBm'))).toEqual([
      -Infinity,
      Number.NaN,
      Infinity,
      Number.NaN,
    ]);
    expect([-Infinity, Infinity, 1e300, -1e300].map((x) => convert(x, 'dBm', 'W'))).toEqual([0, Infinity, Infinity, 0]);
    expect([-Infinity, Infinity].map((x) => convert(x, 'dBm', 'dBW'))).toEqual([-Infinity, Infinity]);
    expect(convert(1e308, 'W', 'dBm')).toBe(3110);
  });
});
