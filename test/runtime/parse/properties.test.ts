// Text is written from known values. It must come back as those, or as an error.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseRange, tryParse, UnitError } from '../../../generated/index.js';
import { SEED } from '../../support/units.js';

const RUNS = { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) };

// Sizes in the first unit, from the legal definitions.
const FAMILIES = [
  { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8, yd: 914.4, "'": 304.8, '"': 25.4 },
  { g: 1, kg: 1000, oz: 28.349523125, lb: 453.59237, st: 6350.29318 },
  { mL: 1, L: 1000, 'fl oz': 29.5735295625, cups: 236.5882365, gal: 3785.411784 },
  { s: 1, min: 60, h: 3600, days: 86400 },
].map((sizes) => ({ to: Object.keys(sizes)[0], units: Object.entries(sizes) }));

const number = fc.oneof(
  fc.integer({ min: 1, max: 20 }),
  fc.integer({ min: 1, max: 999 }),
  fc.integer({ min: 1, max: 9999 }).map((n) => n / 100),
);
const pair = fc.constantFrom(...FAMILIES).chain(({ to, units }) =>
  fc.record({
    to: fc.constant(to),
    first: fc.constantFrom(...units),
    second: fc.constantFrom(...units),
    gap: fc.constantFrom('', ' '),
  }),
);

const isNear = (actual, expected) => Math.abs(actual / expected - 1) < 1e-12;

/** Runs a check that says whether the text was read, and wants that share of the texts read. */
function holds(arbitraries, check, share) {
  let read = 0;
  fc.assert(
    fc.property(...arbitraries, (...values) => {
      read += Number(check(...values));
    }),
    RUNS,
  );
  expect(read / RUNS.numRuns).toBeGreaterThanOrEqual(share);
}

test('a range is never one amount, and parseRange gives its ends', () => {
  const dash = fc.constantFrom('-', ' - ', '–', ' – ', ' to ', '~');
  const check = ({ to, first, second, gap }, a, b, mark, isBare) => {
    const [low, high] = [a * (isBare ? second : first)[1], b * second[1]];
    // 5'-11" is one length.
    fc.pre(low < high && !(first[0] === "'" && second[1] === 25.4));
    const text = `${a}${isBare ? '' : gap + first[0]}${mark}${b}${gap}${second[0]}`;
    expect(tryParse(text, to).ok, text).toBe(false);
    try {
      const ends = parseRange(text, to);
      expect(isNear(ends[0], low) && isNear(ends[1], high), `${text}: ${ends}`).toBe(true);
      return true;
    } catch (error) {
      if (error instanceof UnitError) return false;
      throw error;
    }
  };
  holds([pair, number, number, dash, fc.boolean()], check, 0.98);
});

test('a list is never added up', () => {
  const separator = fc.constantFrom(', ', ' ', '; ', ' or ', ' and ', ' / ', '/', ' x ');
  const list = fc.uniqueArray(number, { minLength: 2, maxLength: 4 });
  const property = fc.property(pair, list, separator, ({ to, first, gap }, values, mark) => {
    const text = values.map((value) => `${value}${gap}${first[0]}`).join(mark);
    expect(tryParse(text, to).ok, text).toBe(false);
  });
  fc.assert(property, RUNS);
});

test('an amount stated twice is read once', () => {
  const form = fc.constantFrom('# (#)', '# #', '#/#', '# / #', '#, #', '# = #');
  const check = ({ to, first, second, gap }, a, digits, shape) => {
    const b = Number(((a * first[1]) / second[1]).toPrecision(digits));
    fc.pre(first[1] !== second[1] && b > 0.01 && b < 1000);
    // Within one system, parts add: 1 h 59 min, and 15 min 0.3 h too.
    const isFamily =
      /^(?:m|c|k|g$|L)/.test(first[0]) === /^(?:m|c|k|g$|L)/.test(second[0]) ||
      to === 's' ||
      [first[0], second[0]].includes('cups');
    fc.pre(!isFamily || !['# #', '#, #'].includes(shape) || isNear(a * first[1], b * second[1]));
    const text = shape.replace('#', `${a}${gap}${first[0]}`).replace('#', `${b}${gap}${second[0]}`);
    const { ok, value } = tryParse(text, to);
    expect(!ok || isNear(value, a * first[1]), `${text}: ${value}`).toBe(true);
    return ok;
  };
  holds([pair, number, fc.integer({ min: 2, max: 5 }), form], check, 0.8);
});

test('a grouped number is its value in its locale, and never a sum of pieces in another', () => {
  const locale = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'hi-IN', 'sv', 'pt-BR', 'ar-EG');
  const check = (whole, cents, written, read, unit) => {
    const value = Number(`${whole}.${cents}`);
    const text = `${new Intl.NumberFormat(written).format(value)} ${unit}`;
    expect(tryParse(text, unit, { locale: written }), text).toEqual({ ok: true, value });
    const other = tryParse(text, unit, { locale: read });
    // One mark before three digits is a group in one language and decimals in another: only the locale can tell.
    const isTwoFaced = /^[\d]{1,3}[.,]\d{3} /.test(text);
    expect(!other.ok || isTwoFaced || other.value === value, `${text} in ${read}`).toBe(true);
    return other.ok;
  };
  const whole = fc.oneof(fc.integer({ min: 1000, max: 999999 }), fc.integer({ min: 0, max: 2e9 }));
  holds([whole, fc.constantFrom('0', '5', '25'), locale, locale, fc.constantFrom('km', 'in', '°', 's')], check, 0.1);
});

test('the quick path and the full reader give the same for parts', () => {
  const check = ({ to, first, second, gap }, a, b, sign, mark) => {
    const text = `${sign}${a}${gap}${first[0]}${mark}${b}${gap}${second[0]}`;
    const [quick, full] = [text, ` ${text}`].map((each) => tryParse(each, to));
    expect(quick.value, text).toBe(full.value);
    return quick.ok;
  };
  holds([pair, number, number, fc.constantFrom('', '-'), fc.constantFrom('', ' ', ', ', ' and ', ' + ')], check, 0.3);
});
