import { describe, expect, test } from 'vitest';
import { generateFrom, load, moduleFrom, PAPER } from '../support/definitions.js';
import { said } from '../support/messages.js';
import { readFiles } from '../support/project.js';

const checking = (...checks: string[]) => `${PAPER}checks:\n${checks.map((check) => `  - ${check}\n`).join('')}`;
const quickly = { classesOnly: true };

describe('checks', () => {
  test('true values pass, on every kind of scale, and bring no unit into the module', async () => {
    const result = await generateFrom(
      checking(
        '1 FOOT = 0.3048 METER',
        '1 MILE = 1.6 KILOMETER',
        '1 MILE = 2 KILOMETER',
        '1 MILE = 1.61e3 METER',
        '1/3 YARD = 1 FOOT',
        '1 FOOT = 1/3 YARD',
        '-40 CELSIUS = −40.0 FAHRENHEIT',
        '0 BAR_GAUGE = 101325 PASCAL',
        '30 DECIBEL_MILLIWATT = 1.000 WATT',
        '2 WATT = 33.01 DECIBEL_MILLIWATT',
        '10 LITER_PER_100_KILOMETERS = 23.52 MILE_PER_GALLON',
        '36 KILOMETER / HOUR = 10 METER / SECOND',
        '1 WATT / FAHRENHEIT = 1.8 WATT / KELVIN',
        '180 DEGREE = 3.14159265358979323846 RADIAN',
        '50 PERCENT = 0.5',
        '1 INCH = 2.5 CENTIMETER',
        '5 MILLIMETER = 1 CENTIMETER',
        '5 MILLIMETER = 0 CENTIMETER',
      ),
      quickly,
    );
    expect([said(result), result.unitCount]).toEqual([[], 1]);
  });

  test.each([
    ['1 MILE = 1.60 KILOMETER', '1 MILE is 1.60934 KILOMETER'],
    ['1 MILE = 1.6094 KILOMETER', '1 MILE is 1.609344 KILOMETER'],
    ['1 FOOT = 1/4 YARD', '1 FOOT is 0.333333 YARD'],
    ['100 CELSIUS = 180 FAHRENHEIT', '100 CELSIUS is 212 FAHRENHEIT'],
    ['0 MILE_PER_GALLON = 0 LITER_PER_100_KILOMETERS', 'is infinitely many'],
    ['-1 WATT = 0 DECIBEL_MILLIWATT', 'is no number of'],
    ['1 FOOT = 1 SECOND', 'the left side is length, and the right side time'],
    ['1 FOOT = 12 INCHES', 'did you mean INCH?'],
    ['FOOT = 12 INCH', 'this must start with a number'],
    ['1 FOOT', 'two readings with = between them'],
    ['1 YARD = 3 FOOT = 36 INCH', 'two readings with = between them'],
    ['1 KILOGRAM = 1 000 GRAM', 'a unit must follow the number'],
    ['1 KILOGRAM = 1,000 GRAM', 'a unit must follow the number'],
    ['1 CELSIUS * 2 = 2 KELVIN', 'CELSIUS cannot be multiplied here'],
    ['1/0 FOOT = 1 FOOT', 'division by zero'],
    ['1e999 FOOT = 1 FOOT', 'the exponent is beyond ±400'],
    [`1${'0'.repeat(1000)} FOOT = 1 FOOT`, 'longer than 1000 characters'],
  ])('%.40s is an error at its line', async (check, text) => {
    expect(said(await generateFrom(checking(check), quickly))).toEqual([expect.stringMatching(/^7 error/)]);
    expect(said(await generateFrom(checking(check), quickly))[0]).toContain(text);
  });

  test.each([
    [`${PAPER}  REAM: { factor: 500 }\n`, '1 REAM = 500 SHEET', 'is 0.002 SHEET', 'factor: 500', 'factor: 1/500'],
    [
      `${PAPER}  REAM: { factor: 500 }\n  BALE: { equals: 10 REAM }\n`,
      '5000 SHEET = 1 BALE',
      'is 250000 BALE',
      'factor: 500',
      'factor: 1/500',
    ],
    [
      `${PAPER}  HALF: { factor: 1/2, prefixes: kilo }\n`,
      '1 KILOHALF = 500 SHEET',
      'is 2000 SHEET',
      'factor: 1/2',
      'factor: 2',
    ],
    [
      'extend: length\nunits:\n  ARM: { factor: 2 * 12 }\n',
      '1 ARM = 2 FOOT',
      'is 0.00347222 FOOT',
      'factor: 2 * 12',
      'factor: 1/(2 * 12)',
    ],
  ])(
    'a factor that is upside down is named, with the line that passes (%#)',
    async (units, check, value, wrong, right) => {
      const yaml = `${units}checks: [${check}]\n`;
      const [error, second] = said(await generateFrom(yaml, quickly));
      expect([error.includes(value), error.includes(`write \`${right}\``), second]).toEqual([true, true, undefined]);
      expect(said(await generateFrom(yaml.replace(wrong, right), quickly))).toEqual([]);
    },
  );

  test('a factor that is just wrong is not said to be upside down', async () => {
    const yaml = `${PAPER}  REAM: { factor: 1/480 }\nchecks: [1 REAM = 500 SHEET]\n`;
    expect(said(await generateFrom(yaml))).toEqual([
      '7 error: this check fails: 1 REAM is 480 SHEET | correct the definition, or the check',
    ]);
  });

  test('they may stand alone in a file, and a unit at fault is reported only once', async () => {
    const checks = 'checks: [1 REAM = 500 SHEET]\n';
    expect((await generateFrom({ 'a.yaml': `${PAPER}  REAM: { equals: 500 SHEET }\n`, 'b.yaml': checks })).ok).toBe(
      true,
    );
    expect(
      (await generateFrom({ 'a.yaml': `${PAPER}  REAM: { equals: 0 SHEET }\n`, 'b.yaml': checks })).errorCount,
    ).toBe(1);
  });

  test('they count towards the totals', async () => {
    const long = `1 ${Array(150).fill('SHEET').join(' ')}`;
    const { report } = await generateFrom(checking(...Array(700).fill(`${long} = ${long}`)));
    expect(report).toContain('more than 200,000 numbers and ids in expressions');
  });
});

describe('zero', () => {
  const SCALES = `extend: temperature
units:
  DECI_CELSIUS: { equals: 0.1 CELSIUS, zero: 0 CELSIUS }
  COUNT: { equals: 1/16 FAHRENHEIT, zero: -40 FAHRENHEIT, prefixes: kilo }
  FROST: { factor: -1, zero: 32 FAHRENHEIT }
  STEP: { equals: KELVIN, zero: 215 DECI_CELSIUS }
  ABSOLUTE: { equals: CELSIUS, zero: 0 KELVIN }
---
extend: pressure
units:
  LOOP: { equals: 10/16 BAR, zero: -2.5 BAR_GAUGE }
  ROOM: { equals: PASCAL, zero: 1/2 KILOGRAM / METER SECOND^2 }
---
extend: angle
units:
  FROM_EAST: { equals: ARCMINUTE, zero: 90 DEGREE }
`;

  test('is a reading in any unit of the dimension', async () => {
    const { out, report } = await generateFrom(SCALES);
    const { convert, ABSOLUTE } = load(out);
    expect([report, ABSOLUTE.offset]).toEqual(['', undefined]);
    expect([
      convert(215, 'DECI_CELSIUS', '°C'),
      convert(1152, 'COUNT', '°F'),
      convert(1.152, 'KILOCOUNT', '°F'),
      convert(5, 'FROST', '°C'),
      convert(1, 'STEP', '°C'),
      convert(4, 'LOOP', 'barg'),
      convert(20, 'LOOP', 'barg'),
      convert(1, 'ROOM', 'Pa'),
      convert(60, 'FROM_EAST', '°'),
    ]).toEqual([21.5, 32, 32, -5, 22.5, 0, 10, 1.5, 91]);
    expect(readFiles(out)['temperature.ts']).toContain('steps of 0.1 °C, with its zero at 0 °C.');
  });

  test.each([
    ['equals: KELVIN, zero: 0 CELSIUS, offset: 1', 'only one of zero, offset, reciprocal and log'],
    ['equals: KELVIN, zero: 0', 'wrong dimension: this is a plain number'],
    ['equals: KELVIN, zero: CELSIUS', 'must start with a number'],
    ['equals: KELVIN, zero: 1 BAR', 'but temperature needs temperature'],
    ['equals: KELVIN, zero: 0 DELTA_CELSIUS', 'DELTA_CELSIUS is a unit of temperature-difference'],
    ['equals: KELVIN, zero: 4 X', 'X is defined through itself'],
    ['factor: -1, zero: 0 KELVIN', 'the factor is negative'],
  ])('{ %s } is an error at its line', async (unit, text) => {
    const found = said(await generateFrom(`extend: temperature\nunits:\n  X: { ${unit} }\n`));
    expect(found).toEqual([expect.stringMatching(/^3 error/)]);
    expect(found[0]).toContain(text);
  });

  test('a standard has none', async () => {
    expect((await generateFrom(`${PAPER}    zero: 1 SHEET\n`)).report).toContain('the standard SHEET cannot have zero');
  });
});

describe('a doubtful definition keeps its size, and the line in its warning silences it', () => {
  const unit = (dimension: string, keys: string) => `extend: ${dimension}\nunits:\n  X: { ${keys} }\n`;

  test.each([
    ['temperature', 'equals: 0.1 CELSIUS', 'zero: 0 CELSIUS', [215, '°C'], -251.65, 21.5],
    ['temperature', 'equals: FAHRENHEIT / 2', 'zero: 0 FAHRENHEIT', [64, '°F'], -427.67, 32],
    ['pressure', 'equals: 10 BAR_GAUGE', 'zero: 0 BAR_GAUGE', [1, 'bar'], 10, 11.01325],
  ])('in %s, %s', async (dimension, keys, line, [value, to], before, after) => {
    const doubtful = await generateFrom(unit(dimension, keys));
    expect(said(doubtful)).toEqual([expect.stringMatching(`^3 warning: .* add \`${line}\``)]);
    const mended = await generateFrom(unit(dimension, `${keys}, ${line}`));
    expect(said(mended)).toEqual([]);
    expect([doubtful, mended].map(({ out }) => load(out).convert(value, 'X', to))).toEqual([before, after]);
  });

  test('the hint for a bare CELSIUS leads to the right zero', async () => {
    expect(said(await generateFrom(unit('temperature', 'equals: CELSIUS')))[0]).toMatch(
      /error: .* add `zero: 0 CELSIUS`/,
    );
  });

  test.each([
    ['1/(4*250) PERCENT', '(1/(4*250)) PERCENT', 0.001],
    ['(2*3)/1000 PERCENT', '((2*3)/1000) PERCENT', 0.006],
    ['1/2/5 PERCENT', '(1/2/5) PERCENT', 0.1],
    ['2 * (1/(2*2) PERCENT)', '2 * ((1/(2*2)) PERCENT)', 0.5],
  ])('%s', async (written, line, after) => {
    expect(said(await generateFrom(unit('ratio', `equals: ${written}`), quickly))[0]).toContain(`write \`${line}\``);
    const mended = await generateFrom(unit('ratio', `equals: ${line}`));
    expect([said(mended), load(mended.out).convert(1, 'X', '%')]).toEqual([[], after]);
  });

  test('1/(4*250) PERCENT is still 10%', async () => {
    expect((await moduleFrom(unit('ratio', 'equals: 1/(4*250) PERCENT'))).convert(1, 'X', '%')).toBe(10);
  });

  test.each([
    ['ratio', 'equals: 1/1000 PERCENT'],
    ['ratio', 'equals: 1/(1000 PERCENT)'],
    ['ratio', 'equals: 1/((4*250) PERCENT)'],
    ['ratio', 'equals: GRAM / 100 KILOGRAM'],
    ['frequency', 'equals: 1/(2*30) SECOND'],
    ['temperature', 'equals: 0.1 CELSIUS, offset: 0'],
    ['temperature-difference', 'equals: 0.1 CELSIUS'],
  ])('in %s, %s is in no doubt', async (dimension, keys) => {
    expect(said(await generateFrom(unit(dimension, keys), quickly))).toEqual([]);
  });

  test('where the wrong dimension shows the same slip, the error has the brackets', async () => {
    expect(said(await generateFrom(unit('length', 'equals: 1/(4*3) FOOT')))[0]).toContain('`(1/(4*3)) FOOT`');
  });

  test("a built-in unit's alias", async () => {
    const yaml = unit('volume', 'equals: 30 LITER, aliases: [barrel]');
    expect(said(await generateFrom(yaml, quickly))[0]).toContain('write `X: { takes: [barrel] }` under `amend`');
    const mended = await generateFrom(`${yaml}amend:\n  X: { takes: [barrel, barrels] }\n`);
    expect([said(mended), load(mended.out).convert(1, 'barrel', 'L')]).toEqual([[], 30]);
  });
});
