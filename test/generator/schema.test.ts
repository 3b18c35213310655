import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import schema from '../../dist/schema.json' with { type: 'json' };
import { generateFrom, PAPER } from '../support/definitions.js';
import { makeFolder, ROOT, readFiles, unitsmith } from '../support/project.js';

const validate = new Ajv({ strictTypes: false }).compile(schema);

test('the schema accepts the catalogue and the init example', () => {
  const folder = makeFolder();
  unitsmith(folder, 'init');
  const files = { ...readFiles(join(ROOT, 'units')), ...readFiles(folder) };
  expect(files).toHaveProperty(['units/example.yaml']);
  for (const [path, text] of Object.entries(files)) {
    for (const document of parseAllDocuments(text))
      expect(validate(document.toJS()) || validate.errors, path).toBe(true);
  }
});

test.each([
  [true, `${PAPER}  A: { factor: 2, symbol: null, aliases: x }\n`],
  [true, 'dimension: a\nstandard: A\nunits:\n  A:\n'],
  [true, 'extend: length\nbest: { mine: [YARD] }\n'],
  [false, `${PAPER}colour: red\n`],
  [false, `${PAPER}  a: { factor: 2 }\n`],
  [false, `${PAPER}  A: { factor: 2, equals: SHEET }\n`],
  [false, `${PAPER}  A: { factor: 2, prefixes: [killo] }\n`],
  [false, `${PAPER}  A: { factor: 2, names: [a, b, c] }\n`],
  [false, `${PAPER}  A: { factor: 2, log: { base: 2 } }\n`],
  [false, `${PAPER}extend: length\n`],
  [false, 'extend: length\nstandard: METER\n'],
  [false, PAPER.replace('standard: SHEET', '')],
  [false, PAPER.replace('paper', 'Paper')],
])('the schema and the generator both say %s to %j', async (valid, yaml) => {
  expect([validate(parse(yaml)), (await generateFrom(yaml)).ok]).toEqual([valid, valid]);
});
