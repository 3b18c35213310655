import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import schema from '../../dist/schema.json' with { type: 'json' };
import { dimensions } from '../../generated/index.js';
import { jsonSchema } from '../../generator/read/keys/document.js';
import manifest from '../../package.json' with { type: 'json' };
import { load, PAPER } from '../support/definitions.js';
import { makeFolder, readFiles, unitsmith, writeFiles } from '../support/project.js';

test('init writes an example that generates, and never overwrites it', () => {
  const folder = makeFolder();
  expect(unitsmith(folder, 'init').status).toBe(0);
  expect(unitsmith(folder, 'generate')).toMatchObject({ status: 0, stderr: '' });
  expect(load(join(folder, 'generated')).convert(2, 'kegs', 'gal')).toBe(31);
  writeFiles(folder, { 'units/example.yaml': 'mine' });
  expect(unitsmith(folder, 'init')).toMatchObject({ status: 1, stderr: expect.stringContaining('already exists') });
  expect(readFiles(join(folder, 'units'))).toEqual({ 'example.yaml': 'mine' });
});

test("the built schema is the generator's, and accepts the init example", () => {
  const folder = makeFolder();
  unitsmith(folder, 'init');
  expect(schema).toEqual(jsonSchema(dimensions));
  const validate = new Ajv({ strictTypes: false }).compile(schema);
  const documents = parseAllDocuments(readFiles(folder)['units/example.yaml']);
  expect(documents.map((document) => validate(document.toJS()) || validate.errors)).toEqual([true, true]);
});

test('generate takes paths and every flag', () => {
  const folder = makeFolder({ 'my units/a.yaml': PAPER, 'ink.txt': 'dimension: ink\nstandard: DOT\nunits: { DOT: }' });
  const args = [
    'generate',
    'my units',
    'ink.txt',
    '--out',
    'src/my out',
    '--include',
    'time, mass',
    '--import-extension',
    'none',
  ];
  expect(unitsmith(folder, ...args, '--verbose').stdout).toContain(`wrote ${join('src/my out/paper.ts')}\n`);
  expect(load(join(folder, 'src/my out')).dimensions).toEqual(['ink', 'mass', 'paper', 'time']);
  expect(unitsmith(folder, ...args, '--check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('up to date'),
  });
  const stale = unitsmith(folder, ...args, '--check', '--format', 'js');
  expect(stale.status).toBe(1);
  expect(stale.stderr).toContain(`missing: ${join('src/my out/paper.js')}\n`);
  expect(stale.stderr).toContain('is out of date');
});

test('--include all needs no definitions of its own', () => {
  const folder = makeFolder();
  expect(unitsmith(folder, 'generate', '--include', 'all').status).toBe(0);
  expect(load(join(folder, 'generated')).convert(1, 'kW·h', 'MJ')).toBe(3.6);
});

test('bad input is status 1, with no stack trace and no output', () => {
  const folder = makeFolder({ 'units/a.yaml': `${PAPER}  REAM: { factor: 0 }\n  BALE: {}\n` });
  const { status, stdout, stderr } = unitsmith(folder, 'generate');
  expect([status, stdout, existsSync(join(folder, 'generated'))]).toEqual([1, '', false]);
  expect(stderr).toMatch(/^units.a\.yaml:6:19 error: the factor is zero\n.*2 errors; generated was not changed\.\n$/s);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('without definitions, generate points to init', () => {
  expect(unitsmith(makeFolder(), 'generate')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('unitsmith init'),
  });
});

test.each([
  ['', 'Usage:'],
  ['generat', 'Did you mean generate?'],
  ['generate --frob', 'unknown option'],
  ['generate --out', 'argument missing'],
  ['generate --format umd', 'ts, js'],
  ['generate --check --watch', 'cannot be used with'],
  ['generate --format js --import-extension ts', 'cannot import .ts files'],
  ['convert 5m', 'missing required argument'],
  ['convert 5m ft --digits 0', 'from 1 to 17'],
])('`unitsmith %s` is wrong usage', (line, words) => {
  const args = line.split(' ').filter(Boolean);
  expect(unitsmith(makeFolder(), ...args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(words) });
});

test('--help and --version', () => {
  const folder = makeFolder();
  expect(unitsmith(folder, '--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` });
  expect(unitsmith(folder, 'generate', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--import-extension'),
  });
});

test('generate says which import extension it chose, and the flag overrules it', () => {
  const compilerOptions = { module: 'esnext', moduleResolution: 'bundler', noEmit: true };
  const folder = makeFolder({ 'units/a.yaml': PAPER, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const index = () => readFileSync(join(folder, 'generated/index.ts'), 'utf8');
  expect(unitsmith(folder, 'generate').stdout).toContain(
    'Chose --import-extension none, because tsconfig.json leaves the imports to a bundler.\n',
  );
  expect(index()).toContain("from './paper';");
  expect(unitsmith(folder, 'generate', '--import-extension', 'js').stdout).not.toContain('Chose');
  expect(index()).toContain("from './paper.js';");
});

test('generate prints the sizes in the files that it wrote, and no others', () => {
  const folder = makeFolder();
  unitsmith(folder, 'init');
  const sizes = (...flags: string[]) => unitsmith(folder, 'generate', ...flags).stdout.match(/(?<=^ {2}\w+ +)\S.*/gm);
  expect(sizes()).toEqual(['1 quire = 25 sheets', '1 ream = 500 sheets', '1 keg = 58.6739 L']);
  expect(sizes()).toBeNull();
  writeFiles(folder, { 'units/more.yaml': 'extend: volume\nunits:\n  PIN: { equals: KEG / 4 }\n' });
  expect([sizes('--check'), sizes()]).toEqual([null, ['1 keg = 58.6739 L', '1 pin = 14.6685 L']]);
});
