import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import * as esbuild from 'esbuild';
import { rollup, watch } from 'rollup';
import * as vite from 'vite';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import { BUNDLERS, FIVE_CALLS, pluginFor, printed } from '../support/bundle.js';
import { PAPER } from '../support/definitions.js';
import { type Files, linkedProject, writeFiles } from '../support/project.js';

const ream = (size: string) => `${PAPER}  REAM:\n    equals: ${size}\n`;
const OWN_CALL = "import { convert } from './generated/index.js'; console.log(convert(2, 'ream', 'sh'));";
const hasLookUp = (code: string) => code.includes('Unknown unit');

async function build(bundler: string, files: Files, options = {}) {
  const root = linkedProject(files);
  return BUNDLERS[bundler](root, 'main.js', [await pluginFor(bundler, root, options)]);
}

describe.each(Object.keys(BUNDLERS))('%s', (bundler) => {
  test("inlines the package's calls, with no definitions", async () => {
    const { code, warnings } = await build(bundler, { 'main.js': FIVE_CALLS });
    expect(printed(code)).toEqual([[3.048, 4.5359237, 50, 37.85411784, 16.09344]]);
    expect([hasLookUp(code), warnings]).toEqual([false, []]);
  });

  test("generates a user's module, and inlines its calls", async () => {
    const options = bundler === 'Rollup' || bundler === 'webpack' ? { format: 'js' } : {};
    const { code } = await build(bundler, { 'units/a.yaml': ream('500 SHEET'), 'main.js': OWN_CALL }, options);
    expect([printed(code), hasLookUp(code)]).toEqual([[1000], false]);
  });

  test('warns of an impossible pair, which still throws', async () => {
    const program =
      "import { convert } from 'unitsmith/length'; try { convert(1, 'ft', 'kg') } catch ({ code }) { console.log(code) }";
    const { code, warnings } = await build(bundler, { 'main.js': program });
    expect(printed(code)).toEqual(['unknown-unit']);
    expect(warnings).toEqual([expect.stringContaining('convert(…, "ft", "kg") always throws unknown-unit')]);
  });

  test('fails with the place of an error in the YAML', async () => {
    const failed = build(bundler, { 'units/a.yaml': ream('500 SHEAT'), 'main.js': '' });
    await expect(failed).rejects.toThrow(/a\.yaml:7:1[67].*unknown unit SHEAT/s);
  });
});

/** Each builds main.js with a source map. */
const MAPPED = {
  async esbuild(root, plugins) {
    const options = { bundle: true, sourcemap: true, outdir: 'dist', write: false };
    const { outputFiles } = await esbuild.build({ ...options, absWorkingDir: root, entryPoints: ['main.js'], plugins });
    return { map: outputFiles[0].text, code: outputFiles[1].text };
  },
  async Rollup(root, plugins) {
    const built = await rollup({ input: join(root, 'main.js'), plugins: [...plugins, nodeResolve()] });
    return (await built.generate({ sourcemap: true })).output[0];
  },
  async webpack(root, plugins) {
    await promisify(webpack)({ ...webpackOptions(root, plugins), devtool: 'source-map' });
    const [code, map] = ['main.js', 'main.js.map'].map((name) => readFileSync(join(root, 'dist', name), 'utf8'));
    return { code, map };
  },
  async Vite(root, plugins) {
    return (await vite.build(viteOptions(root, plugins, { sourcemap: true, write: false }))).output[0];
  },
};

function webpackOptions(root: string, plugins: unknown[]) {
  const output = { path: join(root, 'dist') };
  return { mode: 'production', context: root, entry: './main.js', output, optimization: { minimize: false }, plugins };
}

function viteOptions(root: string, plugins: unknown[], options: object) {
  const rolldownOptions = { input: join(root, 'main.js'), output: { entryFileNames: 'main.js' } };
  return { root, configFile: false, logLevel: 'silent', plugins, build: { ...options, rolldownOptions } };
}

test.each(Object.keys(MAPPED))('%s maps the code after an inlined call to its source', async (bundler) => {
  const last = "  'meters'), globalThis.after);";
  const program = `import { convert } from 'unitsmith';\nconsole.log(convert(1,\n  'feet',\n${last}`;
  const root = linkedProject({ 'main.js': program });
  const { code, map } = await MAPPED[bundler](root, [await pluginFor(bundler, root)]);
  const before = code.slice(0, code.indexOf('globalThis.after')).split('\n');
  const traced = new TraceMap(map);
  const place = originalPositionFor(traced, { line: before.length, column: before.at(-1).length });
  expect(code).toMatch(/name"?: ?["`]feet/);
  expect(place).toMatchObject({ source: expect.stringMatching(/main\.js$/), line: 4, column: last.indexOf('global') });
  expect(traced.sourcesContent).toContain(program);
});

/** Each keeps dist/main.js up to date, reports its errors, and gives the way to stop. */
const WATCHERS = {
  async esbuild(root, plugins, report) {
    const errors = { name: 'errors', setup: ({ onEnd }) => onEnd((result) => report(result.errors[0]?.text)) };
    const options = { bundle: true, outdir: 'dist', logLevel: 'silent', absWorkingDir: root, entryPoints: ['main.js'] };
    const context = await esbuild.context({ ...options, plugins: [...plugins, errors] });
    await context.watch();
    return () => context.dispose();
  },
  Rollup(root, plugins, report) {
    const watcher = watch({ input: join(root, 'main.js'), plugins, output: { dir: join(root, 'dist') } });
    watcher.on('event', ({ error }) => report(error?.message));
    return () => watcher.close();
  },
  webpack(root, plugins, report) {
    const watcher = webpack({ ...webpackOptions(root, plugins), cache: true }).watch({}, (_, stats) =>
      report(stats.compilation.errors[0]?.message),
    );
    return () => new Promise((done) => watcher.close(done));
  },
  async Vite(root, plugins, report) {
    const watcher = await vite.build(viteOptions(root, plugins, { watch: {} }));
    watcher.on('event', ({ error }) => report(error?.message));
    return () => watcher.close();
  },
};

test.each(Object.keys(WATCHERS))('a watching %s survives an error, and never keeps an old size', async (bundler) => {
  const root = linkedProject({ 'units/a.yaml': ream('500 SHEET'), 'main.js': OWN_CALL });
  const errors = [];
  const plugin = await pluginFor(bundler, root, { format: 'js' });
  onTestFinished(await WATCHERS[bundler](root, [plugin], (message) => errors.push(message)));
  const soon = (check: () => void) => vi.waitFor(check, { timeout: 80_000, interval: 100 });
  const shown = () => printed(readFileSync(join(root, 'dist/main.js'), 'utf8'));
  await soon(() => expect(shown()).toEqual([1000]));
  writeFiles(root, { 'units/a.yaml': ream('480 SHEAT') });
  await soon(() => expect(errors.join()).toContain('unknown unit SHEAT'));
  writeFiles(root, { 'units/a.yaml': ream('480 SHEET') });
  await soon(() => expect(shown()).toEqual([960]));
});

test("webpack's cache on disk does not keep an old size", async () => {
  const root = linkedProject({ 'main.js': OWN_CALL });
  for (const size of [500, 480]) {
    writeFiles(root, { 'units/a.yaml': ream(`${size} SHEET`) });
    const cache = { type: 'filesystem', cacheDirectory: join(root, 'cache') };
    await promisify(webpack)({ ...webpackOptions(root, [await pluginFor('webpack', root, { format: 'js' })]), cache });
    expect(printed(readFileSync(join(root, 'dist/main.js'), 'utf8'))).toEqual([2 * size]);
  }
});

test.each([
  ['the package', (id: string) => id === 'unitsmith'],
  ['its runtime', (id: string) => id.includes('runtime/functions')],
])('a call is left alone if %s is external', async (_, external) => {
  const root = linkedProject({ 'main.js': FIVE_CALLS });
  const plugins = [await pluginFor('Rollup', root), nodeResolve()];
  const { output } = await (await rollup({ input: join(root, 'main.js'), plugins, external })).generate({});
  expect(output[0].code).toContain("convert(x, 'ft', 'm')");
});

test.each([
  [{ path: ['units'] }, 'unknown option path; the options are inline, paths'],
  [{ inline: 'no' }, 'inline must be true or false'],
  [{ paths: 'units' }, 'paths must be an array of strings'],
])('the options %j are refused at once', async (options, message) => {
  await expect(pluginFor('Vite', '.', options)).rejects.toThrow(message);
});
