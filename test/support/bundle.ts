import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { build, buildSync, transformSync } from 'esbuild';
import { rollup } from 'rollup';
import { linkedProject, ROOT } from './project.js';

export interface Bundle {
  /** Minified. */
  code: string;
  warnings: string[];
}

/** Each bundler with its own defaults for production. They build `entry`, a file in `root`. */
export const BUNDLERS: Record<string, (root: string, entry: string, plugins?: unknown[]) => Promise<Bundle>> = {
  async esbuild(root, entry, plugins = []) {
    const options = { bundle: true, minify: true, format: 'esm', write: false, logLevel: 'silent' };
    const { outputFiles, warnings } = await build({ ...options, absWorkingDir: root, entryPoints: [entry], plugins });
    return { code: outputFiles[0].text, warnings: warnings.map(({ text }) => text) };
  },

  // Rollup shakes the tree; esbuild then only minifies.
  async Rollup(root, entry, plugins = []) {
    const warnings = [];
    const onwarn = ({ message }) => warnings.push(message);
    const built = await rollup({ input: join(root, entry), plugins: [...plugins, nodeResolve()], onwarn });
    const { output } = await built.generate({ format: 'es' });
    return { code: transformSync(output[0].code, { minify: true, format: 'esm', treeShaking: false }).code, warnings };
  },

  async webpack(root, entry, plugins = []) {
    const { default: webpack } = await import('webpack');
    const options = { mode: 'production', context: root, entry: `./${entry}`, output: { path: join(root, 'dist') } };
    const stats = await promisify(webpack)({ ...options, plugins });
    const { errors, warnings } = stats.toJson('errors-warnings');
    if (errors.length) throw new Error(errors.map(({ message }) => message).join('\n'));
    return { code: readFileSync(join(root, 'dist/main.js'), 'utf8'), warnings: warnings.map(({ message }) => message) };
  },

  async Vite(root, entry, plugins = []) {
    const vite = await import('vite');
    const warnings = [];
    const customLogger = { ...vite.createLogger('silent'), warn: (message) => warnings.push(message) };
    const options = { write: false, rolldownOptions: { input: join(root, entry) } };
    const { output } = await vite.build({
      root,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      plugins,
      build: options,
    });
    return { code: output[0].code, warnings };
  },
};

/** A program that imports `unitsmith`, as one of the `BUNDLERS` builds it. */
export async function bundle(bundler: string, program: string) {
  return (await BUNDLERS[bundler](linkedProject({ 'main.js': program }), 'main.js')).code;
}

/** What a bundle gives to `console.log`. */
export function printed(code: string) {
  const lines = [];
  new Function('console', code)({ log: (value) => lines.push(value) });
  return lines;
}

export function gzipSize(code: string) {
  return gzipSync(code).length;
}

/** The program may import any of the checkout's packages. */
export function esbuildSize(program: string) {
  const stdin = { contents: program, resolveDir: process.cwd() };
  return gzipSize(buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text);
}

/** The built plugin for one of the `BUNDLERS`. Rollup has no root of its own, so the paths are made absolute. */
export async function pluginFor(bundler: string, root: string, options = {}) {
  const { default: unitsmith } = await import(join(ROOT, `dist/entries/${bundler.toLowerCase()}.js`));
  const paths = existsSync(join(root, 'units')) ? [join(root, 'units')] : [];
  return unitsmith({ ...(bundler === 'Rollup' && { paths, out: join(root, 'generated') }), ...options });
}

export const FIVE_CALLS = `import { convert } from 'unitsmith';
  const x = Number('10');
  console.log([convert(x, 'ft', 'm'), convert(x, 'lb', 'kg'), convert(x, '°C', '°F'), convert(x, 'gal', 'L'), convert(x, 'mph', 'km/h')]);`;
export const TWO_CLASSES = "import { FOOT, METER } from 'unitsmith'; console.log(METER.convert(FOOT.value(4)));";
export const CONVERTER = "import { converter, FOOT, METER } from 'unitsmith'; console.log(converter(FOOT, METER)(4));";
