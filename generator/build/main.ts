// Builds dist/: the compiled generator, the package's own module with its entry points, and the JSON Schema.
import { execFile } from 'node:child_process';
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { builtRuntimePath, runtimeFiles } from '../emit/runtime-files.js';
import { partialEntries } from '../package/partial-entries.js';
import { PACKAGE_ROOT } from '../package/root.js';
import { builtInCatalogue } from '../pipeline/load.js';
import { FORMATS } from '../pipeline/options.js';
import { jsonSchema } from '../read/keys/document.js';
import { bundleModule } from './bundle-module.js';
import { bundleTools } from './bundle-tools.js';
import { copyAsCommonJs, declarationsOf, reexport } from './declarations.js';
import { entryFile } from './entry-file.js';
import { MODULE_ENTRIES, TOOL_ENTRIES } from './entry-points.js';
import { PACK_ENTRIES, packFiles } from './packs.js';

const dist = join(PACKAGE_ROOT, 'dist');

function write(path: string, text: string): void {
  mkdirSync(dirname(join(dist, path)), { recursive: true });
  writeFileSync(join(dist, path), text);
}

function remove(folder: string, isUnwanted: (path: string) => boolean): void {
  for (const name of readdirSync(join(dist, folder), { recursive: true, encoding: 'utf8' })) {
    if (isUnwanted(`${folder}/${name.replaceAll('\\', '/')}`)) rmSync(join(dist, folder, name));
  }
}

rmSync(dist, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const compiled = promisify(execFile)(process.execPath, [tsc, '--noCheck'], { cwd: PACKAGE_ROOT });

const catalogue = builtInCatalogue();
const partial = new Map([...partialEntries(catalogue)].map(([name, part]) => [name, entryFile(part)]));
for (const [name, text] of partial) write(`entries/${name}.d.ts`, declarationsOf(text));
for (const format of FORMATS) write(builtRuntimePath(format), JSON.stringify(runtimeFiles(format)));
const moduleFiles = await bundleModule(catalogue, partial);

await compiled;
remove('generated', (path) => path.endsWith('.js'));
for (const [path, text] of [...moduleFiles, ...packFiles(catalogue)]) write(path, text);
await bundleTools(dist);

for (const [folder, entries] of Object.entries({ generated: MODULE_ENTRIES, generator: TOOL_ENTRIES })) {
  for (const [name, path] of Object.entries(entries))
    write(`entries/${name}.d.ts`, reexport(dist, `entries/${name}`, `${folder}/${path}`));
}
const names = [...partial.keys(), ...PACK_ENTRIES, ...Object.keys({ ...MODULE_ENTRIES, ...TOOL_ENTRIES })];
if (new Set(names).size < names.length) throw new Error('A dimension has the name of another entry point');
const needed = copyAsCommonJs(dist, ['generated/index', ...names.map((name) => `entries/${name}`)]);
for (const folder of ['generated', 'generator'])
  remove(folder, (path) => path.endsWith('.d.ts') && !needed.has(path.slice(0, -'.d.ts'.length)));

rmSync(join(dist, 'generator', 'build'), { recursive: true });
chmodSync(join(dist, 'generator', 'cli', 'main.js'), 0o755);
write('schema.json', `${JSON.stringify(jsonSchema([...catalogue.dimensions.keys()]), null, 2)}\n`);
