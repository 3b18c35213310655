import { describe, expect, test, vi } from 'vitest';
import * as api from '../../../generated/index.js';
import { moduleFrom } from '../../support/definitions.js';
import { failure } from '../../support/units.js';

const { best, format, formatRange, parse, parseQuantity, preferred } = api;

describe('format', () => {
  test.each([
    // 180 cm is 70.87 in.
    [180, 'cm', 'person-height', 'en-US', '5 ft 11 in'],
    [163, 'cm', 'person-height', 'en-GB', '5 ft 4 in'],
    [182.5, 'cm', 'person-height', undefined, '6 ft 0 in'],
    [-180, 'cm', 'person-height', 'en', '-5 ft 11 in'],
    [50, 'cm', 'person-height', 'en', '20 in'],
    [180, 'cm', 'person-height', 'fr', '1 m 80 cm'],
    [180, 'cm', 'person-height', 'de', '180 cm'],
    [180, 'cm', 'person-height', 'de-AT', '1 m 80 cm'],
    [21.5, '°C', 'weather', 'en-US', '71 °F'],
    [0, 'C', 'weather', 'en-BZ', '32 °F'],
    [1234, 'm', 'road', 'de', '1,2 km'],
    [123456, 'm', 'road', 'de', '123 km'],
    [900, 'm', 'road', 'en-AU', '0.9 km'],
    [25, 'km', 'road', 'en-SE', '2,5 smi'],
    [0, 'km', 'road', 'en-UK', '0 yd'],
    [Number.POSITIVE_INFINITY, 'm', 'road', 'en', '∞ mi'],
    [70, 'kg', 'person', 'en-GB', '11 st 0 lb'],
    [3.5, 'kg', 'person-height', 'en-HK', '7 lb 11 oz'],
    [5, 'L/100 km', 'vehicle-fuel', 'en', '47 mpg'],
    [99, 'mg/dL glucose', 'blood-glucose', 'en-GB', '5.5 mmol/L'],
    [18, 'mo', 'person-age', 'en', '1 yr 6 mo'],
    // Rounding carries into the entry above.
    [999.7, 'm', 'default', 'en-AU', '1 km'],
    [35.9, 'in', 'person-height', 'en', '3 ft 0 in'],
    [59.7, 's', 'media', 'en', '1 min 0 s'],
    [13.999, 'lb', 'person', 'en-GB', '1 st 0 lb'],
    // No list for the usage, and no usages at all.
    [2, 'km', 'weather', 'en-AU', '2 km'],
    [1.234, 'mA', 'road', 'en', '1.2 mA'],
    [5, 'cd/B', 'default', 'en', '5 cd/B'],
    [1, 'km²', 'land-forest', 'en-AU', '100 ha'],
    [30, 'mL', 'cooking', 'en-GB', '2 tbsp'],
    [40, 'mL', 'cooking', 'en-AU', '2 tbsp'],
    [500, 'mL', 'cooking', 'en-AU', '2 cup'],
    [500, 'mL', 'cooking', 'en-GB', '500 mL'],
    [1, 'pt', 'cooking', 'en', '2 cup'],
    // A key outranks the region: mu, then ms, then rg.
    [32, '°F', 'default', 'en-u-rg-uszzzz-ms-ussystem-mu-celsius', '0 °C'],
    [0, '°C', 'weather', 'en-DE-u-mu-fahrenhe', '32 °F'],
    [32, '°F', 'default', 'en-u-rg-uszzzz-ms-metric', '0 °C'],
    [32, '°F', 'default', 'en-US-u-rg-dezzzz', '0 °C'],
    [1, 'ft', 'default', 'en-AU-u-mu-celsius', '30 cm'],
    [32, '°F', 'default', 'en-x-u-ms-metric', '32 °F'],
    [100, 'yd', 'road', 'en-GB-u-ms-ussystem', '100 yd'],
    [10, 'km', 'road', 'en-SE-u-ms-metric', '1 smi'],
    [36, 'km/h', 'wind', 'en-DK-u-ms-metric', '10 m/s'],
    [1, 'hp', 'engine', 'en-u-ms-metric', '0.75 kW'],
    [4.54609, 'L', 'fluid', 'en-US-u-ms-uksystem', '1 imp gal'],
  ])('%d %s for %s in %s is %s', (value, unit, usage, locale, text) => {
    expect(format(value, unit, { usage, locale })).toBe(text);
  });

  test('takes the other options with a usage', () => {
    const usage = 'person-height';
    expect(format(180, 'cm', { usage, maximumFractionDigits: 1 })).toBe('5 ft 10.9 in');
    expect(format(180, 'cm', { usage, roundingMode: 'floor' })).toBe('5 ft 10 in');
    expect(format(183, 'cm', { usage, hideZeros: true })).toBe('6 ft');
    expect(format(71, 'in', { usage, system: 'metric' })).toBe('180 cm');
    expect(format(158, 'mL', { usage: 'cooking', fractions: [2, 3, 4], glyphs: true })).toBe('⅔ cup');
    expect(format(40, 'mL', { usage: 'cooking', locale: 'en-AU', style: 'name' })).toBe('2 tablespoons');
    expect(formatRange(500, 2000, 'm', { usage: 'road', locale: 'en-AU' })).toBe('0.5–2 km');
  });

  test.each([
    [{ usage: 'raod' }, 'Did you mean "road"?'],
    [{ usage: 'person-hieght' }, 'Did you mean "person-height"?'],
    [{ usage: 'constructor' }, 'The usages of length are default, focal-length, person,'],
    [{ usage: 5 }, 'Unknown usage 5'],
    [{ usage: 'road', to: 'km' }, '"to" can only be "best"'],
    [{ usage: 'road', among: ['km'] }, 'does not go with among'],
    [{ usage: 'road', style: 'iso' }, 'only with "symbol"'],
    [{ usage: 'road', system: 'binary' }, 'one of "metric", "us", "imperial"'],
    [{ usage: 'road', locale: 'en_US' }, 'Cannot use the locale "en_US"'],
  ])('refuses %j', (options, message) => {
    expect(failure(() => format(1, 'm', options as never)).message).toContain(message);
  });
});

test('best and preferred do not round', () => {
  const { CENTIMETER, FOOT, INCH, METER, MILE, MILLIAMPERE } = api;
  expect(preferred(180, 'cm', { usage: 'person-height', locale: 'fr' })).toEqual([
    { value: 1, unit: METER },
    { value: 80, unit: CENTIMETER },
  ]);
  expect(preferred(-63.5, 'in', { usage: 'person-height' })).toEqual([
    { value: -5, unit: FOOT },
    { value: -3.5, unit: INCH },
  ]);
  expect(preferred(804.672, 'm', { usage: 'road' })).toEqual([{ value: 0.5, unit: MILE }]);
  expect(preferred(804.671, 'm', { usage: 'road' })[0].unit).toBe(FOOT);
  expect(preferred(2500, 'mA')).toEqual([{ value: 2500, unit: MILLIAMPERE }]);
  expect(best(66, 'in', { usage: 'person-height' })).toEqual({ value: 5.5, unit: FOOT });
});

describe('the parsers', () => {
  test.each([
    ['2 T', undefined, 29.5735295625],
    ['2 tbsp', 'en-GB', 30],
    ['2 tablespoons', 'en-AU', 40],
    ['2 tsp', 'de', 10],
    ['1 cup', 'en-GB', 250],
    ['1 cup', 'ja', 200],
    ['1 US cup', 'en-AU', 236.5882365],
    ['1 pint', 'en-AU', 568.26125],
    ['1 pint', 'en-US', 473.176473],
  ])('read %s for cooking in %s', (text, locale, milliliters) => {
    expect(parse(text, 'mL', { usage: 'cooking', locale })).toBe(milliliters);
  });

  test("take the region's system where its list is silent", () => {
    expect(parse('1 gal', 'L', { usage: 'vehicle', locale: 'en-GB' })).toBe(4.54609);
    expect(parseQuantity('50 mpg', { usage: 'vehicle-fuel', locale: 'en-GB' }).unit.id).toBe(
      'MILE_PER_IMPERIAL_GALLON',
    );
    expect(parse('250 calories', 'kJ', { usage: 'food' })).toBe(1046);
  });

  test('settle a contested spelling only by a usage of its own', () => {
    expect(parse('1y 6m', 'mo', { usage: 'person-age' })).toBe(18);
    expect(failure(() => parse('1y 6m', 'mo', { usage: 'default' })).code).toBe('ambiguous-unit');
    expect(failure(() => parse('1 m', 'm', { usage: 'raod' as string })).suggestions).toEqual(['road']);
  });
});

test('English and a tag with a region need no Intl', () => {
  vi.stubGlobal('Intl', undefined);
  try {
    expect(format(2, 'km', { usage: 'visiblty' })).toBe('1.2 mi');
    expect(preferred(2, 'km', { usage: 'visiblty', locale: 'nl-NL' })[0].value).toBe(2000);
    expect(failure(() => preferred(2, 'km', { locale: 'nl' })).message).toContain('needs Intl.Locale');
  } finally {
    vi.unstubAllGlobals();
  }
});

test('an extension replaces the regions that it names, and adds usages', async () => {
  const mine = await moduleFrom(`extend: length
usages:
  person-height:
    US DE: [HAND]
  horse:
    default: [{ unit: [HAND, INCH], from: 1/2 }, INCH]
`);
  const shown = (usage: string, locale: string) => mine.format(62, 'in', { usage, locale });
  expect(['en-US', 'en-DE', 'en-GB'].map((locale) => shown('person-height', locale))).toEqual([
    `16 ${api.HAND.symbol}`,
    `16 ${api.HAND.symbol}`,
    '5 ft 2 in',
  ]);
  expect(mine.preferred(2, 'in', { usage: 'horse' }).map(({ value }: api.Quantity) => value)).toEqual([0, 2]);
});
