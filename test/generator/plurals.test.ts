import { expect, test } from 'vitest';
import { DARCY, JANSKY, MILLIJANSKY } from '../../generated/index.js';
import { moduleFrom, PAPER } from '../support/definitions.js';

test('a default plural is regular English, and the singular with an s is still read', async () => {
  const plurals = {
    BOX: 'boxes',
    BATCH: 'batches',
    DISH: 'dishes',
    GLASS: 'glasses',
    CANDY: 'candies',
    TRAY: 'trays',
    MONTH: 'months',
    SHOE_BOX: 'shoe boxes',
    PART_PER_MILLILITER: 'parts per milliliter',
    BOX_OF_MATCHES: 'boxes of matches',
  };
  const units = Object.keys(plurals).map((id, position) => `  ${id}: { equals: ${position + 2} SHEET }\n`);
  const own = await moduleFrom(
    `${PAPER}${units.join('')}  A: { names: pouch, factor: 2, prefixes: kilo }\n  B: { factor: 4 }\namend:\n  B: { names: pinch }\n`,
  );
  expect(Object.keys(plurals).map((id) => own[id].plural)).toEqual(Object.values(plurals));
  expect([own.A.plural, own.KILOA.plural, own.B.plural]).toEqual(['pouches', 'kilopouches', 'pinches']);
  expect(['boxes', 'boxs', 'candys', 'part per milliliters'].map((name) => own.convert(1, name, 'sh'))).toEqual([
    2, 2, 6, 10,
  ]);
  expect(own.format(2, 'box', { style: 'name' })).toBe('2 boxes');
});

test.each([
  ['a name in its dimension', '  CRATE: { factor: 3, aliases: [Boxes] }\n', 'CRATE'],
  ['a name in another dimension', '---\ndimension: b\nstandard: B\nunits:\n  B: { aliases: [boxes] }\n', 'B'],
  ['the plural of another', '  BOXE: { factor: 3 }\n', 'BOXE'],
])('the regular plural gives way to %s', async (_, rest, owner) => {
  const { BOX, unit } = await moduleFrom(`${PAPER}  BOX: { factor: 2 }\n${rest}`);
  expect([BOX.plural, unit('boxes').id]).toEqual(['boxs', owner]);
});

test('of two that come to one plural, the first has it', async () => {
  const buses = `${PAPER}  BUS_PER_HOUR: { factor: 2 }\n  BUSE_PER_HOUR: { factor: 3 }\n`;
  expect((await moduleFrom(buses)).unit('buses per hour').id).toBe('BUS_PER_HOUR');
});

test('the built-in units keep the plurals of their standards', () => {
  expect([JANSKY.plural, MILLIJANSKY.plural, DARCY.plural]).toEqual(['janskys', 'millijanskys', 'darcys']);
});
