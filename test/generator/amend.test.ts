import { describe, expect, test } from 'vitest';
import { editor } from '../support/compiler.js';
import { generateFrom, load, moduleFrom, PAPER } from '../support/definitions.js';

const TAKES = 'extend: volume\namend:\n  IMPERIAL_GALLON: { symbol: gal, takes: [gal, gallon, gallons] }\n';
const BRITISH = `${TAKES}  GALLON: { symbol: US gal, names: [US gallon, US gallons] }
  LITER: { symbol: ℓ, names: [litre, litres] }
  CENTILITER: { aliases: [centi] }
`;

describe('a British module', async () => {
  const { folder, out, report } = await generateFrom(BRITISH, { include: ['time'] });
  const { convert, format, parse, unit, GALLON, IMPERIAL_GALLON } = load(out);

  test('has nothing to warn of', () => {
    expect(report).toBe('');
  });

  test.each(['gal', 'gallon', 'Gallons', 'imp gal', 'imperial gallons'])('reads %s as 4.54609 L', (text) => {
    expect(unit(text)).toBe(IMPERIAL_GALLON);
    expect([convert(1, text, 'L'), parse(`1 ${text}`, 'L'), convert(1, `${text}/h`, 'L/h')]).toEqual([
      4.54609, 4.54609, 4.54609,
    ]);
  });

  test('keeps the US gallon, and what is defined through it', () => {
    expect(['US gal', 'US gallons', 'GALLON'].map((text) => unit(text))).toEqual([GALLON, GALLON, GALLON]);
    expect(convert(4, 'QUART', 'L')).toBe(3.785411784);
  });

  test('writes the new spellings, with their prefixes', () => {
    expect(['IMPERIAL_GALLON', 'GALLON', 'L', 'mL'].map((id) => format(2, id))).toEqual([
      '2 gal',
      '2 US gal',
      '2 ℓ',
      '2 mℓ',
    ]);
    expect(format(2, 'centi', { style: 'name' })).toBe('2 centilitres');
  });

  test('has types that follow', () => {
    const found = editor(folder).errors([
      "import { convert, GALLON, type Spelling } from './generated/index.js';",
      "export const symbol: 'US gal' = GALLON.symbol, added: Spelling<'volume'> = 'centi';",
      "convert(1, 'centi', 'h');",
    ]);
    expect(found.map((line) => line.length)).toEqual([0, 0, 1]);
  });
});

test('a unit with no symbol is written by its new name', async () => {
  const { format, convert } = await moduleFrom(
    `${PAPER}  REAM: { equals: 500 SHEET }\namend:\n  REAM: { names: pack }\n`,
  );
  expect([format(1, 'reams'), format(2, 'ream', { style: 'name' })]).toEqual(['1 pack', '2 packs']);
  expect(convert(1, 'packs', 'sh')).toBe(500);
});

test('a prefixed unit keeps what an amendment of its own gave it', async () => {
  const { KILOMETER, MILLIMETER } = await moduleFrom(
    'extend: length\namend:\n  KILOMETER: { names: klick }\n  METER: { names: metre }\n',
  );
  expect([KILOMETER.plural, MILLIMETER.plural]).toEqual(['klicks', 'millimetres']);
});

describe('takes', () => {
  const BOX = 'dimension: load\nstandard: BOX\nunits:\n  BOX: { symbol: bx, aliases: [pk] }\n';

  test('reaches another dimension if its own has no such spelling', async () => {
    const { unit } = await moduleFrom(`${BOX}---\n${PAPER}amend:\n  SHEET: { takes: pk }\n`);
    expect(unit('pk').id).toBe('SHEET');
  });

  test('leaves other dimensions alone if its own has it', async () => {
    const { unit } = await moduleFrom(
      `${BOX}---\n${PAPER}  REAM: { equals: 500 SHEET, aliases: pk }\namend:\n  SHEET: { takes: pk }\n`,
    );
    expect([unit('pk', 'paper').id, unit('pk', 'load').id]).toEqual(['SHEET', 'BOX']);
  });

  test("lets a user's unit have a built-in one's symbol", async () => {
    const { convert } = await moduleFrom(
      'extend: volume\nunits:\n  MUG: { symbol: qt, equals: 0.3 LITER }\namend:\n  MUG: { takes: qt }\n  QUART: { symbol: US qt }\n',
    );
    expect(convert(10, 'qt', 'L')).toBe(3);
  });

  test('names the unit that is left with no symbol, at the place, with the line to add', async () => {
    const { ok, diagnostics } = await generateFrom(TAKES);
    expect(ok).toBe(false);
    expect(diagnostics).toMatchObject([
      {
        message: '"gal" is the symbol of GALLON, which needs another',
        hint: 'amend it too, as in GALLON: { symbol: US gal, names: [US gallon, US gallons] }',
        location: { line: 3, column: 43, length: 3 },
      },
    ]);
  });

  const ream = (amend) =>
    `${PAPER}  REAM: { equals: 500 SHEET, aliases: [pk, leaf] }\n  BOX: { equals: 5 REAM }\namend:\n${amend}\n`;

  test.each([
    ['  SHEET: { takes: Reams }', 'error: "Reams" is a name of REAM, which needs another'],
    ['  SHEET: { takes: REAM }', 'error: REAM is an id'],
    ['  SHEET: { takes: pk }\n  BOX: { takes: pk }', 'error: the spelling "pk" is used by both SHEET and BOX'],
    ['  SHEET: { symbol: pk }', 'error: the spelling "pk" is used by both'],
    ['  SHEET: { takes: kp }', 'warning: no other unit has "kp"'],
    ['  SHEET: { takes: ream }\n  REAM: { names: pack }', 'warning: "ream" is taken, but "reams" is still REAM'],
  ])('%j gets %s', async (amend, words) => {
    expect((await generateFrom(ream(amend))).report).toContain(words);
  });

  test('warns of an irregular plural that is left behind', async () => {
    const { report } = await generateFrom(
      'extend: length\namend:\n  INCH: { takes: foot }\n  FOOT: { names: [long foot, long feet] }\n',
    );
    expect(report).toContain('"feet" is still FOOT');
  });

  test('warns of compound spellings that keep the old meaning', async () => {
    const { ok, report } = await generateFrom(BRITISH, { include: ['volume-flow'] });
    expect(ok).toBe(true);
    expect(report).toContain('"gal/min" is still GALLON_PER_MINUTE');
  });
});
