import { writeFileSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { BUNDLE_FORMATS } from './bundle-module.js';
import { reexport } from './declarations.js';
import { TOOL_ENTRIES } from './entry-points.js';

/** Writes the entry points of the compiled generator: as they are for `import`, and bundled for `require`. */
export async function bundleTools(dist: string): Promise<void> {
  const input: Record<string, string> = {};
  for (const [name, path] of Object.entries(TOOL_ENTRIES)) {
    input[`entries/${name}`] = join(dist, `generator/${path}.js`);
    writeFileSync(join(dist, `entries/${name}.js`), reexport(dist, `entries/${name}`, `generator/${path}`));
  }
  const build = await rollup({ input, external: (id) => !id.startsWith('.') && !isAbsolute(id) });
  await build.write({
    ...BUNDLE_FORMATS.cjs,
    dir: dist,
    chunkFileNames: 'chunks/generator-[name].cjs',
    // Rollup's own stand-in takes any test environment that has a `document` for a browser.
    plugins: [{ name: 'url', resolveImportMeta: () => "require('node:url').pathToFileURL(__filename).href" }],
  });
}
