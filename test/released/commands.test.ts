import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { load } from '../support/definitions.js';
import { makeFolder, readFiles, unitsmith, writeFiles } from '../support/project.js';
import { flagsIn } from './observe.js';
import { recorded } from './recorded.js';

function project() {
  const folder = makeFolder();
  cpSync(join(import.meta.dirname, 'format-1'), folder, { recursive: true });
  return folder;
}

test.each(Object.entries(recorded('flags')))('%s keeps its flags', (command, flags) => {
  expect(flagsIn(unitsmith(makeFolder(), command, '--help').stdout)).toEqual(expect.arrayContaining(flags));
});

test.each([
  ['convert 1lb g', { value: 453.59237, unit: 'GRAM', symbol: 'g', text: '453.592 g' }],
  ['convert 1in/min mm/min', { value: 25.4, unit: 'mm/min', symbol: 'mm/min', text: '25.4 mm/min' }],
  ['convert 1mi best --system metric --digits 2 --locale de', { value: 1.609344, unit: 'KILOMETER', text: '1,6 km' }],
  [
    'convert -63in ft,in',
    {
      parts: [
        { value: -5, unit: 'FOOT', symbol: 'ft' },
        { value: -3, unit: 'INCH', symbol: 'in' },
      ],
      text: '-5 ft 3 in',
    },
  ],
  ['convert 1rm/h ppm --units units --include time', { value: 500 / 60, unit: 'SHEET_PER_MINUTE' }],
  ['list --units units', { 2: { name: 'paper', standard: 'SHEET', units: 8 } }],
  [
    'list paper --units units',
    {
      0: {
        id: 'SHEET',
        symbol: 'sh',
        singular: 'sheet',
        plural: 'sheets',
        aliases: ['leaf', 'shts', 'leaves'],
        informal: ['s'],
      },
    },
  ],
])('`%s --json` keeps its fields', (line, fields) => {
  expect({ ...JSON.parse(unitsmith(project(), ...line.split(' '), '--json').stdout) }).toMatchObject(fields);
});

describe('format 1', () => {
  test('loads whole, and means what it did', () => {
    const folder = project();
    expect(unitsmith(folder, 'generate').status).toBe(0);
    const { convert, format, parse, DASH } = load(join(folder, 'generated'));
    const sheets = ['kilosheet', 'Kish', 'quire', 'rm', 'no', 'handful', 'pallet', 'leaf', 'KILOLEAVES', 'kshts'];
    expect(sheets.map((text) => convert(1, text, 'sh'))).toEqual([1000, 1024, 25, 500, 5000, 12, 20000, 1, 1000, 1000]);
    expect([parse('2 bales 3 s', 'sh'), format(7500, 'sh', { to: 'best' })]).toEqual([10003, '1.5 no']);
    expect([convert(4, 'spp', 'ppm'), convert(100, '°C', '°Rø'), convert(1, 'sextant', '°')]).toEqual([15, 60, 60]);
    expect([convert(880, 'Hz', 'ct'), convert(1, 'Hz', 'folds'), convert(2, 'kegs', 'gal')]).toEqual([1200, 0, 31]);
    expect([convert(1, DASH, 'mL'), ...['1 dash', '1 stick', '1 CCF', '1 T'].map((text) => parse(text, 'mL'))]).toEqual(
      [1, 1, 100, 100, 100],
    );
    const reference = readFiles(join(folder, 'generated'))['UNITS.md'];
    for (const words of ['Counted, not weighed.', 'Twenty quires.', 'Trade custom', 'Not exact.'])
      expect(reference).toContain(words);
  });

  test.each([
    ['ts', 'ts'],
    ['js', 'js'],
    ['js', 'ts'],
  ])('over released %s output, %s output leaves nothing stale and keeps hand-written files', (before, format) => {
    const folder = project();
    const own = { 'helpers.ts': 'export {};', 'runtime/mine.ts': 'export {};', 'api/notes.md': 'Mine.' };
    const released = Object.entries(recorded('output')[before]).map(([path, line]) => [path, `${line}\n\nstale\n`]);
    writeFiles(join(folder, 'old'), { ...Object.fromEntries(released), ...own });
    for (const out of ['old', 'new'])
      expect(unitsmith(folder, 'generate', '--out', out, '--format', format).status).toBe(0);
    expect(readFiles(join(folder, 'old'))).toEqual({ ...readFiles(join(folder, 'new')), ...own });
  });
});
