import { expect, test } from 'vitest';
import { format, formatRange, formatToParts, parse, parseRange } from '../../../generated/index.js';
import { failure } from '../../support/units.js';

const via = '125 g/cup';

test.each([
  [2, 'cup', { to: 'g', via }, '250 g'],
  [2n, 'cup', { to: 'g', via }, '250 g'],
  [2, 'cup', { to: 'oz', via: '4 oz/cup' }, '8 oz'],
  [5, 'cup', { to: ['lb', 'oz'], via: '4 oz/cup' }, '1 lb 4 oz'],
  [10, 'cup', { to: 'best', among: ['g', 'kg'], via }, '1.25 kg'],
  [187.5, 'g', { to: 'cup', via, fractions: [2], style: 'name' }, '1 1/2 cups'],
  [1, 'cup', { to: 'mL', via }, '236.588 mL'],
  [21, 'km', { to: ['h', 'min', 's'], via: '5 min/km', style: 'clock' }, '1:45:00'],
  [null, 'cup', { to: 'g', via }, null],
])('%s %s with %j is %j', (value, unit, options, text) => {
  expect(format(value, unit, options)).toBe(text);
});

test('a range goes through a link, and turns round where that is a reciprocal', () => {
  expect(formatRange(2, 3, 'cup', { to: 'g', via })).toBe('250–375 g');
  expect(formatRange(50, 100, 'km/h', { to: 'h', via: '200 km' })).toBe('2–4 h');
});

test.each([[{ via }], [{ via, to: 'best' }]])('%j has no unit to go to', (options) => {
  expect(failure(() => format(2, 'cup', options)).message).toContain('via needs a unit');
});

test.each([
  [12.5, 'km/h', 'min/km', '4:48 min/km'],
  [8, 'mph', 'min/mi', '7:30 min/mi'],
  [1.25, 'm/s', 'min/100 m', '1:20 min/100 m'],
  [4, 'm/s', 'min/500 m', '2:05 min/500 m'],
  [4.5, 'min/km', undefined, '4:30 min/km'],
  [1.5, 'min/L', undefined, '1:30 min/L'],
])('%d %s is the clock of %s %j, which reads back', (value, unit, to, text) => {
  expect(format(value, unit, { to, style: 'clock' })).toBe(text);
  expect(parse(text, unit)).toBe(value);
});

test('a pace carries, has parts and ranges, and may be endless', () => {
  const pace = { to: 'min/km', style: 'clock', maximumFractionDigits: 0 };
  expect(format(12.001, 'km/h', pace)).toBe('5:00 min/km');
  expect(formatToParts(12, 'km/h', pace).at(-1)).toEqual({ type: 'unit', value: 'min/km' });
  expect(formatRange(12, 15, 'km/h', pace)).toBe('4:00 min/km – 5:00 min/km');
  expect(parseRange('4:00 min/km – 5:00 min/km', 'km/h')).toEqual([12, 15]);
  expect(format(0, 'km/h', pace)).toBe('∞ min/km');
});
