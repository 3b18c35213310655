import { compareText } from '../diagnostics/problems.js';
import type { Catalogue } from '../resolve/catalogue.js';
import type { LocalePack } from '../runtime/pack.js';
import { catalogueFile } from './catalogue-file.js';
import { codeFiles } from './code-files.js';
import { dimensionFile } from './dimension-file.js';
import { functionsFile } from './functions-file.js';
import { header } from './header.js';
import { indexFile } from './index-file.js';
import { toJavaScript } from './javascript.js';
import { type ImportExtension, linker, type Module } from './layout.js';
import { packFile } from './pack-file.js';
import { print } from './print.js';
import { reference } from './reference.js';
import { spellingsFile } from './spellings-file.js';
import { tableFile } from './table-file.js';

export interface EmitOptions {
  readonly format: 'ts' | 'js' | 'cjs';
  readonly importExtension: ImportExtension;
  /** With the license of the names in them. */
  readonly locales?: { readonly packs: readonly LocalePack[]; readonly license: string } | undefined;
}

/** Every file of the module, by path. `runtime` holds the hand-written files by path. */
export function emit(
  catalogue: Catalogue,
  runtime: ReadonlyMap<string, string>,
  options: EmitOptions,
): Map<string, string> {
  const link = linker(options.importExtension);
  const sources: Map<string, string> = new Map();
  const origins: Map<string, string> = new Map();
  const add = ({ path, origin, statements }: Module): void => {
    sources.set(`${path}.ts`, print(statements));
    origins.set(path, origin);
  };
  for (const dimension of catalogue.dimensions.values()) add(dimensionFile(dimension, link));
  for (const build of [catalogueFile, tableFile, spellingsFile, functionsFile, indexFile]) add(build(catalogue, link));
  for (const file of codeFiles(catalogue, link)) add(file);
  for (const pack of options.locales?.packs ?? []) {
    sources.set(`locales/${pack.tag}.ts`, packFile(pack, link));
    origins.set(`locales/${pack.tag}`, 'CLDR and all definitions');
  }
  for (const [name, text] of runtime) {
    sources.set(
      `runtime/${name}`,
      text.replace(/ from '(\.[\w./-]+)\.js';/g, (_, path: string) => ` from '${link(path)}';`),
    );
  }

  const files: Map<string, string> = new Map();
  for (const [path, text] of options.format === 'ts' ? sources : toJavaScript(sources, options.format)) {
    files.set(path, `${header(path, origins.get(path.replace(/\..*/, '')) ?? 'its runtime')}\n\n${text}`);
  }
  const notice = options.locales
    ? `\n## The names in locales/\n\nThose of Unicode CLDR come with this notice.\n\n~~~text\n${options.locales.license}~~~\n`
    : '';
  files.set('UNITS.md', `${header('UNITS.md', 'all definitions')}\n\n${reference(catalogue)}${notice}`);
  if (options.format !== 'ts') files.set('package.json', manifest(options.format === 'js' ? 'module' : 'commonjs'));
  return new Map([...files].sort(([a], [b]) => compareText(a, b)));
}

/** Without it, Node would read the files as the type of the package around them. */
function manifest(type: string): string {
  return `${header('package.json', 'its runtime')}\n  "type": "${type}",\n  "sideEffects": false\n}\n`;
}
