// Builds dist/: the compiled generator, the package's own module, and the JSON Schema.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { PACKAGE_ROOT } from './package-root.js';
import { jsonSchema } from './read/format.js';

const dist = join(PACKAGE_ROOT, 'dist');
const generated = join(dist, 'generated');

/** Node loads one file many times faster than a hundred. Rollup keeps the classes as written, so they still tree-shake. */
async function bundle(entry: string): Promise<[path: string, code: string]> {
  const build = await rollup({ input: join(generated, entry) });
  return [join(generated, entry), (await build.generate({ format: 'es' })).output[0].code];
}

rmSync(dist, { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--noCheck'], { cwd: PACKAGE_ROOT, stdio: 'inherit' });

const bundles = await Promise.all(['index.js', 'api/catalogue.js'].map(bundle));
for (const path of readdirSync(generated, { recursive: true, encoding: 'utf8' })) {
  if (path.endsWith('.js')) rmSync(join(generated, path));
}
for (const [path, code] of bundles) writeFileSync(path, code);

for (const name of ['build.js', 'build.d.ts']) rmSync(join(dist, 'generator', name));
chmodSync(join(dist, 'generator', 'cli', 'main.js'), 0o755);
writeFileSync(join(dist, 'schema.json'), `${JSON.stringify(jsonSchema(), null, 2)}\n`);
