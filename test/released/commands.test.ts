import { expect, test } from 'vitest';
import { makeFolder, unitsmith } from '../support/project.js';
import { flagsIn } from './observe.js';
import { folderOf, recorded } from './releases.js';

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
  [
    'convert 180cm --usage person-height',
    { parts: [{ value: 5, unit: 'FOOT' }, { unit: 'INCH' }], text: '5 ft 11 in' },
  ],
  ['convert 2 g --default-unit cup --among cup,mL --via 125g/cup', { value: 250, unit: 'GRAM', text: '250 g' }],
  ['convert 90min h --style name --fractions 2', { value: 1.5, text: '1 1/2 hours' }],
  ['convert 1 GRM --codes unece --default-unit KGM', { value: 1000, unit: 'GRAM', code: 'GRM', text: '1000 GRM' }],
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
  expect({ ...JSON.parse(unitsmith(folderOf('1be1647'), ...line.split(' '), '--json').stdout) }).toMatchObject(fields);
});
