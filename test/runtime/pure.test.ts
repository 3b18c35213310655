import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../support/project.js';

const RUNTIME = join(ROOT, 'generator/runtime');
const OPTIONS = {
  loader: 'ts',
  format: 'esm',
  target: 'es2020',
  treeShaking: true,
  minifySyntax: true,
  tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
};

// One statement that a bundler takes for a side effect keeps all that it refers to, in every user's bundle.
test('a bundler can drop all of each file of the runtime', () => {
  const paths = readdirSync(RUNTIME, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ts'));
  const kept = paths.map((path) => {
    const unexported = readFileSync(join(RUNTIME, path), 'utf8')
      .replace(/^export (type )?\{[^}]*\}.*$/gm, '')
      .replace(/^export /gm, '');
    const { code } = transformSync(unexported, OPTIONS);
    return [path, code.replace(/^import [^;]*;\n/gm, '')];
  });
  expect(Object.fromEntries(kept.filter(([, code]) => code))).toEqual({});
});
