// Expected values are worked out from the definitions: 1 in = 2.54 cm, 1 lb = 453.59237 g, 1 cup = 236.5882365 mL.
import { describe, expect, test } from 'vitest';
import { parse, parseQuantity, parseRange } from '../../../generated/index.js';
import { failure } from '../../support/units.js';

const reads = (rows) =>
  test.each(rows)('%j in %s is %d', (text, to, expected, options = undefined) => {
    expect(parse(text, to, options)).toBe(expected);
  });

const refuses = (rows) =>
  test.each(rows)('%j in %s is refused', (text, to, message, code = 'invalid-quantity') => {
    expect(failure(() => parse(text, to))).toMatchObject({ code, message: expect.stringMatching(message) });
  });

describe('a bare last number', () => {
  reads([
    [`5'11`, 'in', 71],
    [`5' 11.5`, 'in', 71.5],
    [`5'11 1/2`, 'in', 71.5],
    [`5'3`, 'in', 63],
    ['5ft2', 'in', 62],
    ['5 foot 2', 'in', 62],
    ['5-foot-11', 'in', 71],
    ['1m80', 'cm', 180],
    ['1 m 05', 'cm', 105],
    ['1kg500', 'g', 1500],
    ['3h50', 'min', 230],
    ['3h5', 'min', 185],
    ['1h 2m 3', 's', 3723],
    ['11 st 4', 'lb', 158],
    ['12° 30', '°', 12.5],
  ]);
  refuses([
    ['1m8', 'cm', /no unit.*2 digits/],
    ['1kg5', 'g', /no unit.*3 digits/],
    [`5'13`, 'in', /below 12/],
    ['5.5 ft 3', 'in', /no unit/],
    [`5' 1/2`, 'in', /no unit/],
    ['5 ft, 3', 'in', /no unit/],
    ['5 mi 3', 'ft', /no unit/],
    ['120ft2', 'in', /power/],
    ['5 ft2', 'in', /power/],
  ]);
});

describe('parts', () => {
  reads([
    [`12' - 6 1/2"`, 'in', 150.5],
    [`5'-11"`, 'in', 71],
    ['6" + 3/4"', 'in', 6.75],
    ['9-inch', 'in', 9],
    ['1 cup plus 2 tablespoons', 'cup', 1.125],
    ['2 and 1/2 cups', 'cup', 2.5],
    ['1h 90m', 'min', 150],
    ['30 min 1 h', 'min', 90],
    ['1 hour and 90 minutes', 'min', 150],
    ['1 ft 5 cm', 'cm', 35.48],
    ['1 lb + 500 g', 'g', 953.59237],
    ['0.1 m + 0.2 m', 'm', 0.3],
    ['2 m, 20 cm', 'cm', 220],
    ['\t2\tm\t20\tcm\t', 'cm', 220],
    ['1H30M', 'min', 90],
    ['1y 6m 3d', 'd', 365.25 * 1.5 + 3],
    ['1d 6m', 'min', 1446],
    ['30m 1h', 'min', 90],
    ['1 day, 2:03:04', 's', 93784],
  ]);
  refuses([
    ['10 cm, 20 cm', 'cm', /list/],
    ['10 cm 20 cm', 'cm', /list/],
    ['10 cm and 20 cm', 'cm', /list/],
    ['10 cm, 2 m', 'cm', /list/],
    ['1.5 m, 20 cm', 'cm', /list/],
    ['5 or 6 kg', 'kg', /list/],
    ['3\t120 m', 'm', /a tab divides columns/],
    ['3 \t1/2 m', 'm', /a tab divides columns/],
    ['12 m,checked', 'm', /"," is not expected/, 'unknown-unit'],
    ['1 m; 20 cm', 'cm', /list/],
    ['1 kg 1000 g', 'g', /state it again/],
    ['0.5 L 500 mL', 'L', /state it again/],
    [`1'000 in`, 'in', /apostrophe/],
    ['1 kg 2 lb', 'g', /state it again/],
    ['12 fl oz 500 mL', 'mL', /neither agrees/],
    ['-1 ft + 2 in', 'in', /sign/],
    ['-1 day, 23:40:40', 's', /sign/],
    ['123 ± 3 g', 'g', /tolerance/],
    ['1y 6m', 'mo', /MINUTE.*MONTH/, 'ambiguous-unit'],
    [Array(33).fill('1 s').join(' + '), 's', /more than 32 numbers/],
  ]);
});

describe('one amount, stated twice', () => {
  reads([
    ['12 fl oz 355 mL', 'mL', 354.88235475],
    ['180 cm 5 ft 11 in', 'cm', 180],
    ['1 lb 450 g', 'g', 453.59237],
    ['4 oz/112 g', 'oz', 4],
    ['1 kg (1000 g)', 'g', 1000],
    ['1 cup (250 mL)', 'cup', 1],
    ['180 °C (350 °F)', '°C', 180],
    ['-40 °C / -40 °F', '°C', -40],
    ['130 g (0.5 cup)', 'g', 130],
    ['130 g (0.5 cup)', 'cup', 0.5],
    ['4 oz (1 cup)', 'cup', 1],
    ['4 oz (1 cup)', 'oz', 4],
    [`180 (5'11")`, 'cm', 180, { defaultUnit: 'cm' }],
    ['2 (14 oz)', 'oz', 28],
    ['250 mg/5 mL', 'mg/mL', 50],
  ]);
  refuses([
    ['4 oz/200 g', 'g', /disagree/],
    ['1 kg (3 lb)', 'g', /disagree/],
    ['120 mmHg/80 mmHg', 'mmHg', /disagree/],
    ['120 mmHg/80', 'mmHg', /second value/],
    ['5 kg (2)', 'kg', /no unit/],
    ['130 g (2 apples)', 'g', /apples/, 'unknown-unit'],
    ['250 mg/5 mL', 'mg', /mass/, 'incompatible-units'],
    ['85 dB(A)', 'dB', /qualifier "\(A\)"/, 'unknown-unit'],
    ['1 Btu (60 °F)', 'J', /qualifier "\(60 °F\)"/, 'unknown-unit'],
    ['5 m (%)', 'm', /qualifier/, 'unknown-unit'],
  ]);
  test.each([
    ['130 g (0.5 cup)', 130, 'GRAM'],
    ['4 oz/112 g', 4, 'OUNCE'],
    ['12 fl oz 355 mL', 12, 'FLUID_OUNCE'],
    [`5'11`, 71, 'INCH'],
    ['02:04:33', 7473, 'SECOND'],
    ['PT1H30M', 90, 'MINUTE'],
    ['6 x 330 mL', 1980, 'MILLILITER'],
  ])('parseQuantity(%j) is %d %s', (text, value, id) => {
    const quantity = parseQuantity(text);
    expect([quantity.value, quantity.unit.id]).toEqual([value, id]);
  });
});

describe('a slash between numbers', () => {
  reads([
    ['5/4 in', 'in', 1.25],
    ['10/16 in', 'in', 0.625],
    ['16/32 in', 'in', 0.5],
    ['1/250 s', 'ms', 4],
    ['120⁄80 mmHg', 'mmHg', 1.5],
  ]);
  refuses(
    [
      ['120/80 mmHg', 'mmHg'],
      ['110/220 V', 'V'],
      ['50/60 Hz', 'Hz'],
      ['12/24 V', 'V'],
      ['16/32 GB', 'GB'],
      ['10/100 Mb/s', 'Mb/s'],
      ['11/2 cups', 'cup'],
    ].map((row) => [...row, /two values/]),
  );
});

describe('a count of a size', () => {
  reads([
    ['6 x 330 mL', 'mL', 1980],
    ['6×330mL', 'mL', 1980],
    ['330mlx6', 'mL', 1980],
    ['2 * 1 lb 8 oz', 'lb', 3],
    ['1.98 L (6 x 330 mL)', 'L', 1.98],
  ]);
  refuses([
    ['2 x 4 in', 'in', /sides/],
    ['2 m x 3 m', 'm', /sides/],
    ['2 x 3 x 330 mL', 'mL', /factors/],
    ['2 x 20 °C', '°C', /whole count/],
    ['4.5 x 109/L', '1/L', /whole count/],
    ['4 x 109/L', '1/L', /whole count/],
  ]);
});

describe('clocks and ISO 8601', () => {
  reads([
    ['02:04:33', 's', 7473],
    ['-0:00:01.5', 's', -1.5],
    ['1:30 h', 'min', 90],
    ['1:30 min', 's', 90],
    ['1:30', 's', 90, { defaultUnit: 'min' }],
    ['1:30', 's', 5400, { defaultUnit: 'h' }],
    ['1:00:30', 's', 3630, { defaultUnit: 'min' }],
    ['12:30:36', '°', 12.51],
    ['4:48 min/km', 's/m', 0.288],
    ['PT1H30M', 'min', 90],
    ['P1DT12H', 'h', 36],
    ['-PT0.5S', 'ms', -500],
    ['PT0,5H', 'min', 30],
    ['PT-1H-30M', 'min', -90],
    ['P2W', 'd', 14],
    ['P1Y6M', 'mo', 18],
  ]);
  refuses([
    ['1:30', 's', /defaultUnit/],
    ['1:75 h', 's', /below 60/],
    ['1:5 h', 's', /two digits/],
    ['1:30 s', 's', /first field/],
    ['1:02:03 min', 's', /first field/],
    ['P1H', 's', /letter H before the T/],
    ['PT1S1H', 's', /large to small/],
    ['PT1H', 'm', /time/, 'incompatible-units'],
  ]);
});

describe('component values', () => {
  reads([
    ['4k7', 'Ω', 4700],
    ['1R2', 'Ω', 1.2],
    ['R47', 'Ω', 0.47],
    ['2M2', 'Ω', 2200000],
    ['4k7Ω', 'Ω', 4700],
    ['4n7F', 'pF', 4700],
    ['3V3', 'mV', 3300],
  ]);
});

describe('points of the compass', () => {
  reads([
    [`51° 30' 36" N`, '°', 51.51],
    ['01°48′45″E', '°', 1.8125],
    [`W 075° 45'`, '°', -75.75],
    ['33.9°S', '°', -33.9],
  ]);
  refuses([
    ['-42° 17′ N', '°', /compass/],
    ['N 45° E', '°', /compass/],
  ]);
});

describe('a request for a conversion', () => {
  refuses([
    ['5 km in miles', 'm³', /asks for a conversion/],
    ['5 km in miles', 'mi', /asks for a conversion/],
    ['3 lb in kg', 'kg', /asks for a conversion/],
  ]);
  reads([['12 lbf in', 'lbf·ft', 1]]);
});

describe('ranges', () => {
  test.each([
    ['2-3 cups', 'cup', 2, 3],
    ['10 to 12 ft', 'ft', 10, 12],
    [`10'-12'`, 'ft', 10, 12],
    ['-5 – 3 °C', '°C', -5, 3],
    ['-5 to -10 °C', '°C', -10, -5],
    ['-10--5 °C', '°C', -10, -5],
    ['500 g–1 kg', 'g', 500, 1000],
    ['1-1/2 cups', 'cup', 1.5, 1.5],
    ['0-1/2 cup', 'cup', 0, 0.5],
    ['1/2-3/4 cup', 'cup', 0.5, 0.75],
    ['1 1/2 - 2 cups', 'cup', 1.5, 2],
    ['.5-.75 in', 'in', 0.5, 0.75],
    ['2- to 3-inch', 'in', 2, 3],
    ['2 m-3 m', 'm', 2, 3],
    [`5'10"-6'2"`, 'in', 70, 74],
    ['１０～２０ kg', 'kg', 10, 20],
    ['1:30-2:00 h', 'min', 90, 120],
    ['2-3 cups (250-375 g)', 'g', 250, 375],
    ['5-10 L/100 km', 'km/L', 10, 20],
    ['3 kg', 'g', 3000, 3000],
  ])('%j in %s is %d to %d', (text, to, low, high) => {
    expect(parseRange(text, to)).toEqual([low, high]);
    if (low !== high) expect(failure(() => parse(text, to)).message).toContain('parseRange');
  });

  test.each([
    ['500-1 kg', 'kg', /small to large/],
    ['1-2-3 kg', 'kg', /two ends/],
    [`10'-12`, 'ft', /no unit/],
    ['5-6 ft 2 in', 'ft', /no unit/],
    ['1-04:18:35', 's', /no unit/],
    ['2 -3 kg', 'kg', /sign/],
    ['6m-1y', 'd', /MINUTE.*MONTH/],
    ['1 kg-3 m', 'kg', /length/],
  ])('%j in %s is refused', (text, to, message) => {
    expect(failure(() => parseRange(text, to)).message).toMatch(message);
  });
});
