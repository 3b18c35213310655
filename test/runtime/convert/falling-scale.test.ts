import { expect, test } from 'vitest';
import { CELSIUS, convert, DELISLE, format, formatRange, parse, parseRange } from '../../../generated/index.js';
import { moduleFrom } from '../../support/definitions.js';

// Delisle: water boils at 0 and freezes at 150.
test.each([
  [0, '°C', 100],
  [150, '°C', 0],
  [150, '°F', 32],
  [559.725, 'K', 0],
  [94.5, '°F', 98.6],
])('%d °De is in %s %d', (reading, unit, expected) => {
  expect([convert(reading, '°De', unit), parse(`${reading} °De`, unit)]).toEqual([expected, expected]);
  expect(convert(expected, unit, '°De')).toBe(reading);
});

test('the classes, bigints and infinities run the same way', () => {
  expect(CELSIUS.convert(DELISLE.value(75))).toBeCloseTo(50, 12);
  expect(convert(75n, '°De', '°C')).toBe(50n);
  expect(convert(Number.POSITIVE_INFINITY, '°C', '°De')).toBe(Number.NEGATIVE_INFINITY);
  expect(format(75, '°De', { to: 'best', system: 'us' })).toBe('122 °F');
});

test('a rising reading is a falling temperature', () => {
  expect(convert(3, '°De/min', 'K/min')).toBe(-2);
});

test('a range has its smaller number first', () => {
  expect(parseRange('30 to 75 °De', '°C')).toEqual([50, 80]);
  expect(parseRange('50 to 80 °C', '°De')).toEqual([30, 75]);
  expect(formatRange(50, 80, '°C', { to: '°De' })).toBe('30–75 °De');
});

test('equals may be negative beside an offset', async () => {
  const module = await moduleFrom('extend: length\nunits:\n  SOUNDING: { equals: -2 METER, offset: 50 }\n');
  expect(module.convert(10, 'soundings', 'm')).toBe(80);
});
