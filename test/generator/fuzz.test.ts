import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Problems } from '../../generator/diagnostics/problems.js';
import { renderDiagnostic } from '../../generator/diagnostics/render.js';
import { builtInCatalogue } from '../../generator/pipeline/load.js';
import { readDeclarations } from '../../generator/read/declarations.js';
import { decode } from '../../generator/read/decode.js';
import { membersOf } from '../../generator/resolve/class-members.js';
import { resolve } from '../../generator/resolve/resolve.js';
import { PAPER } from '../support/definitions.js';
import { ROOT } from '../support/project.js';
import { SEED } from '../support/units.js';

const RUNS = { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 1500) };

/** Reads and resolves bytes. They end in sound units, or in diagnostics that point into the file. */
function outcome(bytes: Uint8Array) {
  const problems = new Problems();
  const source = decode('fuzz.yaml', bytes, problems);
  const { units } = resolve(readDeclarations(source ? [source] : [], problems), [], builtInCatalogue, problems);
  for (const diagnostic of problems.list()) {
    expect(renderDiagnostic(diagnostic)).toMatch(/(error|warning): \S/);
    const { column = 1, excerpt = '' } = diagnostic.location ?? {};
    expect(column).toBeLessThanOrEqual(excerpt.length + 1);
  }
  if (problems.errorCount) return 'refused';
  for (const unit of units.values()) {
    const { factor, offset = 0, base = 2, multiplier = 1 } = membersOf(unit);
    expect(
      (factor > 0 || (factor < 0 && !!unit.offset)) &&
        base > 1 &&
        [factor, offset, base, multiplier].every(Number.isFinite),
    ).toBe(true);
  }
  return 'read';
}

/** Both outcomes must occur, or the inputs test too little. */
function fuzz(inputs: fc.Arbitrary<Uint8Array>) {
  const seen = new Set();
  fc.assert(
    fc.property(inputs, (bytes) => void seen.add(outcome(bytes))),
    RUNS,
  );
  expect([...seen].sort()).toEqual(['read', 'refused']);
}

test('damaged files', () => {
  const samples = ['temperature', 'fuel-economy', 'voltage'].map((name) =>
    readFileSync(join(ROOT, 'units', `${name}.yaml`)),
  );
  const marks = [...'[]{}:,-?&*!|>\'"#%@`\n\t \0'];
  const words = [
    '\n---\n',
    '&a ',
    '*a',
    '<<: ',
    '\n  ',
    '? ',
    '!!set ',
    '!!omap ',
    '[a: b]',
    'extend: mass\n',
    'prefixes: [kilo]',
    '__proto__',
  ];
  const insert = fc.oneof(
    fc.constantFrom(...marks, ...words).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(12), insert), { minLength: 1, maxLength: 3 });
  fuzz(
    fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) =>
      changes.reduce((bytes, [place, length, added]) => {
        const at = place % bytes.length;
        return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + length)]);
      }, sample),
    ),
  );
});

test('expressions, under every key that takes one', () => {
  const token = fc.constantFrom(
    ...'*/^()·-+., ²⁻',
    'SHEET',
    'A',
    'METER',
    'CELSIUS',
    'pi',
    'e',
    'per ',
    '0',
    '1',
    '2',
    '12.5',
    '399',
    '1e300',
    '1e-300',
  );
  const expression = fc.oneof(
    { weight: 4, arbitrary: fc.array(token, { maxLength: 8 }).map((tokens) => tokens.join('')) },
    { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 8 }) },
  );
  const keys = fc.constantFrom(
    'factor: $',
    'equals: $',
    'equals: $, reciprocal: true',
    'factor: $, prefixes: [quetta, quecto]',
    'factor: 2, offset: $',
    'factor: 2, log: { base: $, multiplier: 1 }',
    'factor: 2, log: { base: 2, multiplier: $ }',
  );
  fuzz(
    fc
      .tuple(keys, expression)
      .map(([line, text]) => Buffer.from(`${PAPER}  A: { ${line.replace('$', () => JSON.stringify(text))} }\n`)),
  );
});
