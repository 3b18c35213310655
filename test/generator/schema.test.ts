import { join } from 'node:path';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, parseAllDocuments, stringify } from 'yaml';
import { createSource, Problems } from '../../generator/diagnostics/problems.js';
import { builtInCatalogue } from '../../generator/pipeline/load.js';
import { readDeclarations } from '../../generator/read/declarations.js';
import { jsonSchema } from '../../generator/read/keys/document.js';
import { resolve } from '../../generator/resolve/resolve.js';
import { generateFrom, PAPER } from '../support/definitions.js';
import { ROOT, readFiles } from '../support/project.js';
import { SEED } from '../support/units.js';

const schema = jsonSchema();
const validate = new Ajv({ strictTypes: false }).compile(schema);

test('the schema accepts the catalogue', () => {
  const files = readFiles(join(ROOT, 'units'));
  expect(files).toHaveProperty(['length.yaml']);
  for (const [path, text] of Object.entries(files)) {
    for (const document of parseAllDocuments(text))
      expect(validate(document.toJS()) || validate.errors, path).toBe(true);
  }
});

test('after extend, an editor is offered the built-in dimensions and nothing else', () => {
  const { type, examples } = jsonSchema([...builtInCatalogue().dimensions.keys()]).properties.extend;
  expect([type, examples.includes('fuel-economy')]).toEqual(['string', true]);
});

test.each([
  [true, `${PAPER}  A: { factor: 2, symbol: null, aliases: x }\n`],
  [true, 'dimension: a\nstandard: A\nunits:\n  A:\n'],
  [true, 'extend: length\nbest: { mine: [YARD] }\n'],
  [true, 'extend: time\nonly: [HOUR, DAY]\nwithout: DAY\nchecks: [1 HOUR = 3600 SECOND]\n'],
  [true, 'extend: pressure\nunits:\n  A: { equals: BAR, zero: 1 ATMOSPHERE }\n'],
  [false, `${PAPER}only: [SHEET]\n`],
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

// The generator is the more lenient in two ways that no schema can state: keys in another case, and `<<`.
describe('on seeded documents', () => {
  const pick = fc.constantFrom;
  const JUNK = pick(
    '',
    ' ',
    'x',
    'X',
    'Two words',
    ' x ',
    'a\nb',
    'x'.repeat(100),
    'x'.repeat(101),
    '😀'.repeat(100),
    7,
    true,
    false,
    null,
    'Yes',
    ' off',
    'KILO',
    [],
    [[]],
    ['x', 'y', 'z'],
    {},
    { x: 1 },
    { X: 'y' },
    { a: [] },
  );

  /** Mostly values that a part of the schema describes, so that every key is tried without being listed here. */
  function valuesFor(part, key = ''): fc.Arbitrary<unknown> {
    return fc.oneof({ weight: 12, arbitrary: fitting(part, key) }, JUNK);
  }

  function fitting(part, key: string): fc.Arbitrary<unknown> {
    if (part.enum) return pick(...part.enum);
    if (part.properties) {
      const keys = fc.subarray([...Object.keys(part.properties), 'colour'], { maxLength: 2 });
      const entryFor = (name: string) => [name, valuesFor(part.properties[name] ?? {}, name)];
      return keys.chain((names) => fc.record(Object.fromEntries(names.map(entryFor)), { noNullPrototype: true }));
    }
    if (part.propertyNames) {
      const names = pick('A', 'B_2', 'erp', 'my-own', 'myOwn', '2');
      return fc.dictionary(names, valuesFor(part.additionalProperties), { maxKeys: 1, noNullPrototype: true });
    }
    if (part.items) return fc.array(valuesFor(part.items, key), { maxLength: 3 });
    if (part.anyOf && !part.type) return fc.oneof(...part.anyOf.map((each) => fitting(each, key)));
    const texts = ['SHEET', 'paper', 'TH', 'yes', 'no', '2', 'µ m'];
    return pick('x', ...texts.filter((text) => new RegExp(part.pattern ?? '', 'u').test(text)));
  }

  /** What a schema can know of a document: its shape, and which keys stand together. */
  function isWellFormed(yaml: string) {
    const problems = new Problems();
    const declarations = readDeclarations([createSource('a.yaml', yaml, problems)], problems);
    if (problems.errorCount) return false;
    resolve(declarations, [], builtInCatalogue, problems);
    const together =
      /both factor and|only one of zero|choose built-in|takes no prefixes|needs a base|beside extend|names no dim|has no standard/;
    return !problems.list().some(({ message }) => together.test(message));
  }

  const unit = schema.properties.units.additionalProperties;
  const merged = (...parts: fc.Arbitrary<unknown>[]) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));
  const flags = fc.record(
    {
      factor: pick(2),
      equals: pick('SHEET'),
      offset: pick(1),
      zero: pick('1 SHEET'),
      reciprocal: pick(true, 'On', 'no'),
      log: pick({ base: 2, multiplier: 1 }, { base: 2 }, null),
      prefixes: pick([], 'kilo', ['kilo']),
    },
    { requiredKeys: [] },
  );
  const withUnit = (REAM: unknown) => ({ ...parse(PAPER), units: { SHEET: null, REAM } });

  test.each([
    ['the keys of a document', merged(pick(parse(PAPER), { extend: 'length' }), fitting(schema, ''))],
    ['the keys of a unit', valuesFor(unit).map(withUnit)],
    ['the keys that exclude each other', flags.map(withUnit)],
  ])('the schema and the generator agree about %s', (_, documents) => {
    const verdicts = new Set();
    fc.assert(
      fc.property(documents, (document) => {
        const yaml = stringify(document);
        verdicts.add(validate(document));
        expect(isWellFormed(yaml), yaml).toBe(validate(document));
      }),
      { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
    );
    expect(verdicts.size).toBe(2);
  });
});
