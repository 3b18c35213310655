import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { transform } from 'esbuild';
import { type OutputOptions, type Plugin, rollup } from 'rollup';
import { fileOf } from '../emit/layout.js';
import { runtimeFiles } from '../emit/runtime-files.js';
import { exporting, print } from '../emit/statements.js';
import { EVERYDAY } from '../package/partial-entries.js';
import { PACKAGE_ROOT } from '../package/root.js';
import type { Catalogue } from '../resolve/catalogue.js';
import { entryFile, registryFile } from './entry-file.js';
import { MODULE_ENTRIES } from './entry-points.js';
import { packedFiles } from './packed-files.js';

/** The options for a bundle in each of the package's two formats. */
export const BUNDLE_FORMATS: Readonly<Record<'js' | 'cjs', OutputOptions>> = {
  js: { format: 'es', entryFileNames: '[name].js', chunkFileNames: 'chunks/[name].js' },
  cjs: {
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'chunks/[name].cjs',
    exports: 'named',
    esModule: true,
    // Jest refuses `import()`.
    dynamicImportInCjs: false,
  },
};

/** Code by its path from the package's root, without an extension. */
type Sources = Map<string, string>;

/**
 * The JavaScript of the package's own module, by path, given the TypeScript of its entry points by name. Node is slow
 * to load many files, so all the entry points share two: the runtime with the everyday dimensions, and the others.
 */
export async function bundleModule(
  catalogue: Catalogue,
  entries: ReadonlyMap<string, string>,
): Promise<Map<string, string>> {
  const sources = moduleSources(catalogue);
  const input: Record<string, string> = { 'generated/runtime/functions': 'generated/runtime/for-plugin' };
  for (const path of ['index', 'api/functions', 'codes/tables']) input[`generated/${path}`] = `generated/${path}`;
  for (const [name, path] of Object.entries(MODULE_ENTRIES)) input[`entries/${name}`] = `generated/${path}`;
  for (const [name, text] of entries) {
    input[`entries/${name}`] = `entries/${name}`;
    sources.set(`entries/${name}`, text);
  }
  const build = await rollup({ input, plugins: [typeScript(sources)], treeshake: 'smallest' });
  const chunks = chunksOf(catalogue);
  const files = new Map<string, string>();
  for (const format of Object.values(BUNDLE_FORMATS)) {
    const { output } = await build.generate({
      ...format,
      manualChunks: (id) => chunks.get(id),
      hoistTransitiveImports: false,
    });
    for (const file of output) if (file.type === 'chunk') files.set(file.fileName, file.code);
  }
  return files;
}

/** What stands in for the files of generated/. Those of `codes/` are used as they are. */
function moduleSources(catalogue: Catalogue): Sources {
  const runtime = Object.entries(runtimeFiles('js')).filter(([path]) => path.endsWith('.js'));
  const parts = ['unit', 'exact', 'functions'].map((part) => exporting(`../generated/runtime/${part}`));
  return new Map([
    ...runtime.map(([path, code]) => [`generated/${path.slice(0, -'.js'.length)}`, code] as const),
    ...packedFiles(catalogue).map(({ path, statements }) => [`generated/${path}`, print(statements)] as const),
    ['generated/index', entryFile(catalogue)],
    ['generated/api/functions', registryFile(catalogue)],
    ['generated/runtime/for-plugin', print([exporting('./functions', ['inlined', 'level'])])],
    ['generator/runtime', print(parts)],
  ]);
}

function chunksOf({ dimensions }: Catalogue): Map<string, string> {
  const runtime = ['unit', 'exact', 'functions'].map((part) => `generated/runtime/${part}`);
  const shared = [...runtime, 'generated/api/prefixes', 'generator/package/table', 'generator/package/unit-class'];
  const chunks = new Map(shared.map((id) => [id, 'core']));
  for (const name of dimensions.keys()) {
    const chunk = EVERYDAY.includes(name) ? 'core' : 'other-units';
    for (const folder of ['generated', 'generated/tables']) chunks.set(`${folder}/${fileOf(name)}`, chunk);
  }
  return chunks;
}

/** Loads TypeScript from `sources`, or else from disk. An import of a source file of the runtime gets the joined one. */
function typeScript(sources: Sources): Plugin {
  return {
    name: 'typescript',
    resolveId(specifier, importer) {
      const path = importer ? posix.join(importer, '..', specifier).replace(/\.js$/, '') : specifier;
      return path.startsWith('generator/runtime/') ? 'generator/runtime' : path;
    },
    async load(id) {
      const source = sources.get(id) ?? readFileSync(join(PACKAGE_ROOT, `${id}.ts`), 'utf8');
      return (await transform(source, { loader: 'ts', target: 'es2020' })).code;
    },
  };
}
