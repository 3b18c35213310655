import { gzipSync } from 'node:zlib';
import { buildSync, transformSync } from 'esbuild';
import { rollup } from 'rollup';

export function esbuildBundle(program: string, minify = true) {
  const stdin = { contents: program, resolveDir: process.cwd() };
  return buildSync({ stdin, bundle: true, minify, format: 'esm', write: false }).outputFiles[0].text;
}

/** Rollup shakes the tree; esbuild then only minifies. */
export async function rollupBundle(program: string) {
  const entry = {
    name: 'entry',
    resolveId: (id: string) => (id === 'unitsmith' ? `${process.cwd()}/dist/generated/index.js` : id),
    load: (id: string) => (id === 'entry' ? program : null),
  };
  const { output } = await (await rollup({ input: 'entry', plugins: [entry] })).generate({ format: 'es' });
  return transformSync(output[0].code, { minify: true, format: 'esm', treeShaking: false }).code;
}

export function gzipSize(code: string) {
  return gzipSync(code).length;
}

export function esbuildSize(program: string) {
  return gzipSize(esbuildBundle(program));
}

export const TWO_CLASSES = "import { FOOT, METER } from 'unitsmith'; console.log(METER.convert(FOOT.value(4)));";
export const CONVERTER = "import { converter, FOOT, METER } from 'unitsmith'; console.log(converter(FOOT, METER)(4));";
