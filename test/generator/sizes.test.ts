import { expect, test } from 'vitest';
import { generateModule } from '../../generator/pipeline/generate.js';
import { sizeLines } from '../../generator/pipeline/sizes.js';
import { makeFolder } from '../support/project.js';

async function sizesOf(yaml: string, limit?: number) {
  const folder = makeFolder({ 'a.yaml': yaml });
  const { result, catalogue } = await generateModule({ paths: [folder], out: `${folder}/out`, classesOnly: true });
  return sizeLines(catalogue, result.changes, limit);
}

const SHEETS = 'dimension: paper\nstandard: SHEET\nunits:\n  SHEET: { symbol: sh }\n';

test('a size is in the best metric unit of a built-in dimension, and otherwise in the standard', async () => {
  expect(
    await sizesOf(`extend: volume\nunits:\n  KEG: { equals: 15.5 GALLON }\n---\n${SHEETS}  REAM: { factor: 500 }\n`),
  ).toEqual(['  REAM   1 ream = 0.002 sheets', '  KEG    1 keg = 58.6739 L']);
});

test.each([
  ['length', 'ARM: { factor: 2 }', '1 arm = 1.27 cm'],
  ['length', 'DOT: { equals: 1e-15 METER }', expect.stringMatching(/^1 dot = [\d.e-]+ [a-zµ]m$/)],
  ['temperature', 'TENTH: { equals: 0.1 CELSIUS, zero: 0 CELSIUS }', '0 tenths = 0 °C; 100 tenths = 10 °C'],
  ['temperature', 'TENTH: { factor: 10 }', '0 tenths = -273.15 °C; 100 tenths = -263.15 °C'],
  ['speed', 'LAP: { equals: SECOND / 400 METER, reciprocal: true }', '1 lap = 1440 km/h; 10 laps = 144 km/h'],
  [
    'frequency',
    'OCTAVE: { equals: 440 HERTZ, log: { base: 2, multiplier: 1 } }',
    '0 octaves = 440 Hz; 10 octaves = 450.56 kHz',
  ],
  ['time\nwithout: DAY', 'SPRINT: { equals: 80 HOUR }\n  DAY: { equals: 8 HOUR }', '1 sprint = 80 h'],
  ['volume\nbest: { metric: KEG }', 'KEG: { equals: 50 LITER }', '1 keg = 50 L'],
])('in %j, %j', async (dimension, unit, size) => {
  const [line] = await sizesOf(`extend: ${dimension}\nunits:\n  ${unit}\n`);
  expect(line.replace(/^ +\w+ +/, '')).toEqual(size);
});

test('20 are listed, and the units that prefixes made are cut first', async () => {
  const units = Array.from(
    { length: 20 },
    (_, i) => `  U${i}: { equals: ${i + 2} SHEET${i ? '' : ', prefixes: [kilo, mega]'} }\n`,
  );
  const lines = await sizesOf(SHEETS + units.join(''));
  expect(lines.slice(19)).toEqual([
    '  U19   1 u19 = 21 sheets',
    expect.stringContaining('2 more units can be listed with --verbose'),
  ]);
  expect(await sizesOf(SHEETS + units.join(''), Infinity)).toHaveLength(22);
});
