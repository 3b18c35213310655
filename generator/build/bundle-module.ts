import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { type TransformOptions, transform } from 'esbuild';
import { type GetManualChunk, type OutputOptions, type Plugin, rollup } from 'rollup';
import { classesAsCalls } from '../emit/classes-as-calls.js';
import { fileOf } from '../emit/layout.js';
import { ts } from '../emit/ts-morph.js';
import { EVERYDAY } from '../package/partial-entries.js';
import { PACKAGE_ROOT } from '../package/root.js';
import type { Catalogue } from '../resolve/catalogue.js';
import { MODULE_ENTRIES } from './entry-points.js';
import { packedDimension, packedLists, packedPrefixes, type Sources } from './packed-dimension.js';

/** The options for a bundle in each of the package's two formats. */
export const FORMATS: Readonly<Record<'js' | 'cjs', OutputOptions>> = {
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

/**
 * The JavaScript of the package's own module, by path. Node is slow to load many files, so all the entry points share
 * three: the runtime, the everyday dimensions and the others. That also makes each class one class.
 */
export async function bundleModule(
  catalogue: Catalogue,
  partial: ReadonlyMap<string, { readonly catalogue: Catalogue; readonly text: string }>,
): Promise<Map<string, string>> {
  const chunks = new Map<string, string>();
  const sources: Sources = {
    'generated/api/catalogue': packedLists(catalogue, '..'),
    'generated/api/table': "export { details, table } from './catalogue.js';",
    'generated/build/prefixes': packedPrefixes(catalogue),
    'generated/build/unit-class': read('generator/build/unit-class'),
  };
  for (const dimension of catalogue.dimensions.values()) {
    Object.assign(sources, packedDimension(dimension));
    const chunk = EVERYDAY.includes(dimension.name) ? 'everyday-units' : 'other-units';
    for (const folder of ['generated', 'generated/data']) chunks.set(`${folder}/${fileOf(dimension.name)}`, chunk);
  }
  // The commands read the catalogue. As a copy of the list, it stays apart from the index, which loads one file fewer.
  sources['generated/api/for-commands'] = packedLists(catalogue, '..');
  const input: Record<string, string> = {
    'generated/index': 'generated/index',
    'generated/api/catalogue': 'generated/api/for-commands',
    'generated/runtime/convert/inlined': 'generated/runtime/convert/inlined',
    'generated/api/code-tables': 'generated/api/code-tables',
  };
  for (const [name, path] of Object.entries(MODULE_ENTRIES)) input[`entries/${name}`] = `generated/${path}`;
  for (const [name, entry] of partial) {
    input[`entries/${name}`] = `entries/${name}`;
    sources[`entries/${name}`] = entry.text;
    sources[`entries/lists/${name}`] = packedLists(entry.catalogue, '../../generated');
  }
  const build = await rollup({ input, plugins: [typeScript(sources)], treeshake: 'smallest' });
  // Code that only an entry point such as `codes` uses stays with it.
  const manualChunks: GetManualChunk = (id, { getModuleInfo }) => {
    const isInIndex = (file: string): boolean =>
      file === 'generated/index' || !!getModuleInfo(file)?.importers.some(isInIndex);
    return /^generated\/(runtime|build)\//.test(id) && isInIndex(id) ? 'runtime' : chunks.get(id);
  };
  const files = new Map<string, string>();
  for (const format of Object.values(FORMATS)) {
    const { output } = await build.generate({ ...format, manualChunks, hoistTransitiveImports: false });
    for (const file of output) if (file.type === 'chunk') files.set(file.fileName, file.code);
  }
  return files;
}

const COMPILE: TransformOptions = {
  loader: 'ts',
  target: 'es2020',
  // Fields become plain assignments, which need no helper.
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
};

/** The sources avoid these for the sake of older targets. The package is ES2020, where they are smaller and faster. */
function withBigIntLiterals(source: string): string {
  return source.replace(/(?:\/\* @__PURE__ \*\/ )?\bBigInt\(('?)(\d+)\1\)(?!\.)/g, '$2n');
}

/** esbuild is many times faster than the compiler, which gets only the few files that need this. */
function withClassesAsCalls(source: string): string {
  if (!/^(export )?(abstract )?class .* extends /m.test(source)) return source;
  const compilerOptions = { target: ts.ScriptTarget.ES2020, module: ts.ModuleKind.ESNext };
  return ts.transpileModule(source, { compilerOptions, transformers: { before: [classesAsCalls] } }).outputText;
}

/** Loads TypeScript from `sources`, or else from disk. */
function typeScript(sources: Sources): Plugin {
  return {
    name: 'typescript',
    resolveId: (path, importer) => (importer ? posix.join(importer, '..', path).replace(/\.js$/, '') : path),
    load: async (id) =>
      (await transform(withBigIntLiterals(sources[id] ?? withClassesAsCalls(read(id))), COMPILE)).code,
  };
}

function read(path: string): string {
  return readFileSync(join(PACKAGE_ROOT, `${path}.ts`), 'utf8');
}
