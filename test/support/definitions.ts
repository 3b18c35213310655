import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { buildSync } from 'esbuild';
import { type GenerateOptions, generate, renderDiagnostic } from '../../generator/index.js';
import { type Files, makeFolder } from './project.js';

export const PAPER = `dimension: paper
standard: SHEET
units:
  SHEET:
    symbol: sh
`;

/** Generates from files under units/, or from the text of one. `report` is what the terminal would show. */
export async function generateFrom(files: Files | string, options: GenerateOptions = {}) {
  const named = Object.entries(typeof files === 'string' ? { 'a.yaml': files } : files);
  const folder = makeFolder(Object.fromEntries(named.map(([name, content]) => [`units/${name}`, content])));
  const [units, out] = [join(folder, 'units'), join(folder, 'generated')];
  const again = (more: GenerateOptions = {}) => generate({ paths: [units], out, ...options, ...more });
  const result = await again();
  const report = result.diagnostics
    .map(renderDiagnostic)
    .join('\n\n')
    .replaceAll(folder + sep, '');
  return { ...result, folder, units, out, report, again };
}

/** The exports of a generated module. */
export function load(out: string, file = 'index') {
  const outfile = join(makeFolder(), 'module.cjs');
  buildSync({ entryPoints: [join(out, `${file}.ts`)], bundle: true, format: 'cjs', outfile });
  return createRequire(import.meta.url)(outfile);
}

/** Generates a module and imports it. */
export async function moduleFrom(files: Files | string, options: GenerateOptions = {}) {
  const { ok, out, report } = await generateFrom(files, options);
  if (!ok) throw new Error(report);
  return load(out);
}
