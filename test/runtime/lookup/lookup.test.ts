import { expect, test } from 'vitest';
import { dimensions, FOOT, findUnit, INCH, unit, unitsOf } from '../../../generated/index.js';
import { failure } from '../../support/units.js';

test.each([
  ['ft', undefined, 'FOOT'],
  [FOOT, undefined, 'FOOT'],
  [' FEET ', undefined, 'FOOT'],
  ['pt', 'volume', 'PINT'],
  ['pt', 'length', 'POINT'],
  ['C', undefined, 'COULOMB'],
  ['C', 'temperature', 'CELSIUS'],
  ['m', undefined, 'METER'],
  ['m', 'time', 'MINUTE'],
  ['KG', 'mass', 'KILOGRAM'],
  ['m2', 'area', 'SQUARE_METER'],
  ['kW·h', undefined, 'KILOWATT_HOUR'],
  ['N*m', 'torque', 'NEWTON_METER'],
  ['J/kg', 'absorbed-dose', 'GRAY'],
  ['ft2', undefined, 'SQUARE_FOOT'],
  ['N*m', undefined, 'NEWTON_METER'],
  ['kg·m/s²', undefined, 'NEWTON'],
  ['m2', undefined, 'SQUARE_METER'],
])('%s in %s is %s', (text, dimension, id) => {
  expect(unit(text, dimension).id).toBe(id);
  expect(findUnit(text, dimension)).toBe(unit(text, dimension));
});

test.each([
  ['constructor', undefined, 'unknown-unit', 'constructor'],
  ['__proto__', undefined, 'unknown-unit', '__proto__'],
  ['', undefined, 'unknown-unit', 'empty'],
  ['pt', undefined, 'ambiguous-unit', 'POINT (length) or PINT (volume)'],
  ['KG', undefined, 'unknown-unit', '"kg"'],
  ['MM', 'length', 'unknown-unit', '"mm" or "Mm"'],
  ['g', 'magnetic-flux-density', 'incompatible-units', 'mass'],
  ['ft', 'lenght', 'unknown-unit', 'Did you mean "length"?'],
  ['ft', 'constructor', 'unknown-unit', 'Unknown dimension'],
  ['furlong/fortnight', undefined, 'unknown-unit', 'No declared unit'],
  ['m²/s²', undefined, 'ambiguous-unit', 'GRAY (absorbed-dose) or SIEVERT'],
  [42, undefined, 'unknown-unit', '42'],
])('%j in %s is %s', (text, dimension, code, message) => {
  expect(failure(() => unit(text, dimension))).toMatchObject({ code, message: expect.stringContaining(message) });
  expect(findUnit(text, dimension)).toBeUndefined();
});

test('unitsOf takes a dimension, a class or a spelling, and gives a list of its own', () => {
  expect(dimensions).toContain('temperature-difference');
  const length = unitsOf('length');
  expect(length.slice(0, 2)).toEqual([INCH, FOOT]);
  expect(unitsOf(FOOT)).toEqual(length);
  unitsOf('km').length = 0;
  expect(unitsOf('km')).toEqual(length);
  expect(failure(() => unitsOf('lenght')).message).toContain('"length"');
});
