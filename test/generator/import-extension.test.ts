import { join } from 'node:path';
import { expect, test } from 'vitest';
import { chooseImports } from '../../generator/read/import-extension.js';
import { makeFolder } from '../support/project.js';

const config = (compilerOptions: object, more = {}) => ({ 'tsconfig.json': { compilerOptions, ...more } });
const ES_PACKAGE = { 'package.json': { type: 'module' } };
const BUNDLED = { module: 'esnext', moduleResolution: 'bundler', noEmit: true };

test.each([
  ['no tsconfig.json', {}, 'js'],
  ['Next.js, with no tsconfig.json yet', { 'package.json': { dependencies: { next: '16' } } }, 'none'],
  ['Expo, with no tsconfig.json yet', { 'package.json': { devDependencies: { expo: '54' } } }, 'none'],
  ['a broken package.json and no tsconfig.json', { 'package.json': '{' }, 'js'],
  ['Deno', { 'deno.json': {} }, 'ts'],
  ['Deno, below a tsconfig.json of other code', { ...config(BUNDLED), 'src/deno.jsonc': {} }, 'ts'],
  ['a package that also publishes from a deno.json', { ...config({ module: 'commonjs' }), 'deno.json': {} }, 'none'],
  ['Next.js', config(BUNDLED), 'none'],
  [
    'Next.js, as ES modules',
    { ...config(BUNDLED), 'package.json': { type: 'module', dependencies: { next: '16' } } },
    'none',
  ],
  [
    'Expo, whose options are in a package',
    {
      ...config({}, { extends: 'expo/tsconfig.base' }),
      'node_modules/expo/tsconfig.base.json': { compilerOptions: BUNDLED },
    },
    'none',
  ],
  ['CommonJS', config({ module: 'CommonJS' }), 'none'],
  ['node16 in a CommonJS package', config({ module: 'node16' }), 'none'],
  [
    'comments and a last comma',
    { 'tsconfig.json': '{ "compilerOptions": { /* Jest */ "module": "commonjs", } }' },
    'none',
  ],
  [
    'a tsconfig.json that only has references',
    { ...config({}, { files: [] }), 'tsconfig.app.json': { compilerOptions: BUNDLED } },
    'none',
  ],
  ['the nearer of two', { ...config({ module: 'esnext' }), 'src/tsconfig.json': { compilerOptions: BUNDLED } }, 'none'],
  [
    'type stripping',
    { ...ES_PACKAGE, ...config({ module: 'nodenext', noEmit: true, allowImportingTsExtensions: true }) },
    'ts',
  ],
  ['nodenext in an ES package', { ...ES_PACKAGE, ...config({ module: 'nodenext', noEmit: true }) }, 'js'],
  ['tsc writing ES modules', config({ ...BUNDLED, noEmit: false }), 'js'],
  ['an ES package that another compiler may write file by file', { ...ES_PACKAGE, ...config(BUNDLED) }, 'js'],
  ['no module option, whose default depends on the version', config({}), 'js'],
  [
    'a second build as ES modules',
    {
      ...config({ module: 'commonjs' }),
      'tsconfig.esm.json': { extends: './tsconfig.json', compilerOptions: { module: 'es2020' } },
    },
    'js',
  ],
  [
    'a second build by a flag',
    { ...config({ module: 'commonjs' }), 'package.json': { scripts: { esm: 'tsc --module es2020' } } },
    'js',
  ],
  ['a base that is not installed', config(BUNDLED, { extends: 'missing/tsconfig.json' }), 'js'],
  ['a broken package.json', { ...config(BUNDLED), 'package.json': '{' }, 'js'],
])('%s', (_, files, extension) => {
  const texts = Object.entries(files).map(([path, value]) => [
    path,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  const folder = makeFolder({ 'package.json': '{}', ...Object.fromEntries(texts) });
  expect(chooseImports(join(folder, 'src/units')).extension).toBe(extension);
});
