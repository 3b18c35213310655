import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { transformFileSync } from '@babel/core';
import { parse } from 'acorn';
import { build } from 'esbuild';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../../generator/index.js';
import {
  type Files,
  installedProject,
  linkedProject,
  output,
  ROOT,
  readFiles,
  run,
  tsc,
  unitsmith,
  writeFiles,
} from '../support/project.js';
import { BREWING, NEXT_OPTIONS, SAMPLE_RESULTS, sample } from '../support/sample.js';

const resolve = createRequire(import.meta.url).resolve;

/** These run in Node alone. */
const TOOLS = /^(generator|vite|rollup|webpack|esbuild)\b/;

/** A project with the package, a module generated from the brewery's units, and the sample program for each. */
async function projectWith(compilerOptions: object, files: Files = {}) {
  const folder = installedProject({
    'package.json': '{}',
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'units/brewing.yaml': BREWING,
    'packaged.ts': sample('unitsmith'),
    'own.ts': sample('./generated'),
    ...files,
  });
  const again = async (out: string, options = {}) => {
    const { diagnostics } = await generate({ paths: [join(folder, 'units')], out: join(folder, out), ...options });
    expect(diagnostics).toEqual([]);
  };
  await again('generated');
  return { folder, again };
}

test('Jest loads the package, a TypeScript module and a CommonJS one', async () => {
  const check = (name: string) => `import { results } from './${name}';
    declare const test: Function, expect: Function;
    test('results', () => expect(results).toEqual(${JSON.stringify(SAMPLE_RESULTS)}));`;
  const { folder, again } = await projectWith(
    { target: 'es2016', module: 'commonjs', strict: true, esModuleInterop: true, isolatedModules: true },
    {
      'jest.config.json': JSON.stringify({
        transform: { '\\.ts$': resolve('ts-jest') },
        cacheDirectory: '<rootDir>/.cache',
      }),
      'packaged.test.ts': check('packaged'),
      'own.test.ts': check('own'),
      'plain.test.js': `test('module', () => expect(require('./plain').convert(2, 'keg', 'gal')).toBe(31));
        test('entry point', () => expect(require('unitsmith/length').FOOT).toBe(require('unitsmith').FOOT));
        test('generator', async () => expect((await require('unitsmith/generator').generate({ paths: ['no'] })).ok).toBe(false));`,
    },
  );
  await again('plain', { format: 'cjs' });
  const report = output(folder, process.execPath, resolve('jest/bin/jest'), '--runInBand', '--no-watchman', '--json');
  expect(JSON.parse(report)).toMatchObject({ numPassedTests: 5, numTotalTests: 5 });
});

describe("in a project with Next.js's settings", () => {
  let folder: string;
  beforeAll(async () => {
    ({ folder } = await projectWith(NEXT_OPTIONS));
  });

  test('the output compiles', () => {
    expect(tsc(folder)).toBe('');
  });

  test("typescript-eslint's recommended rules find nothing", async () => {
    const eslint = new ESLint({ cwd: folder, overrideConfigFile: true, overrideConfig: tseslint.configs.recommended });
    const results = await eslint.lintFiles('generated');
    expect(results.map(({ filePath }) => filePath)).toContain(join(folder, 'generated/runtime/unit.ts'));
    expect(
      results.flatMap(({ filePath, messages }) =>
        messages.map(({ line, message }) => `${filePath}:${line} ${message}`),
      ),
    ).toEqual([]);
  });

  test('oxlint finds nothing', () => {
    const oxlint = join(ROOT, 'node_modules/oxlint/bin/oxlint');
    const report = JSON.parse(run(folder, process.execPath, [oxlint, '--format', 'json', 'generated']).stdout);
    expect(report.number_of_files).toBeGreaterThan(0);
    expect(report.diagnostics.map(({ filename, message }) => `${filename} ${message}`)).toEqual([]);
  });

  test.each(['own', 'packaged'])("React Native's Babel preset gives code that runs without Intl: %s", async (name) => {
    const presets = [
      [resolve('@react-native/babel-preset'), { enableBabelRuntime: false, disableImportExportTransform: true }],
    ];
    const compile = ({ path }) => ({
      contents: transformFileSync(path, { presets, configFile: false, babelrc: false, compact: true }).code,
    });
    writeFiles(folder, { 'main.js': `globalThis.shown = JSON.stringify(require('./${name}').results);` });
    const { outputFiles } = await build({
      entryPoints: [join(folder, 'main.js')],
      bundle: true,
      write: false,
      logLevel: 'error',
      plugins: [{ name: 'babel', setup: ({ onLoad }) => onLoad({ filter: /./ }, compile) }],
    });
    const context = createContext();
    runInContext(`delete globalThis.Intl; ${outputFiles[0].text}`, context);
    expect(JSON.parse(context.shown)).toEqual(SAMPLE_RESULTS);
  });
});

test("the package's own module is ES2020, in both formats", () => {
  const files = ['generated', 'chunks', 'entries'].flatMap((folder) =>
    Object.entries(readFiles(join(ROOT, 'dist', folder))),
  );
  const scripts = files.filter(([path]) => /\.c?js$/.test(path) && !TOOLS.test(path));
  expect(scripts.map(([path]) => path)).toEqual(expect.arrayContaining(['index.js', 'core.js', 'core.cjs']));
  for (const [path, text] of scripts) {
    const sourceType = path.endsWith('.cjs') ? 'script' : 'module';
    expect(() => parse(text, { ecmaVersion: 2020, sourceType }), path).not.toThrow();
  }
});

test('in a workspace, init links to the schema of the package above', () => {
  const root = linkedProject({ 'packages/app/package.json': '{}' });
  const app = join(root, 'packages/app');
  unitsmith(app, 'init');
  const [, link] = /\$schema=(.*)/.exec(readFiles(app)['units/example.yaml']);
  expect(link).toBe('../../../node_modules/unitsmith/dist/schema.json');
  expect(existsSync(join(app, 'units', link))).toBe(true);
});
