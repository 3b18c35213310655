import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../package/root.js';
import type { Format } from '../pipeline/options.js';
import { readRuntime } from '../read/runtime.js';
import { memoize } from '../runtime/cache.js';
import { toJavaScript } from './javascript.js';
import { joinRuntime } from './join-runtime.js';

/** By their paths in a module, such as `runtime/unit.ts`. */
export type RuntimeFiles = Readonly<Record<string, string>>;

/** Where the build leaves the runtime of a format, within dist/. */
export function builtRuntimePath(format: Format): string {
  return `runtime/${format}.json`;
}

/** The built package has these ready. Run from its sources, as in this repository, the generator makes them. */
export const runtimeFiles: (format: Format) => RuntimeFiles = memoize((format: Format): RuntimeFiles => {
  if (!import.meta.url.endsWith('.ts')) {
    return JSON.parse(readFileSync(join(PACKAGE_ROOT, 'dist', builtRuntimePath(format)), 'utf8'));
  }
  if (format !== 'ts') return Object.fromEntries(toJavaScript(new Map(Object.entries(runtimeFiles('ts'))), format));
  return Object.fromEntries([...joinRuntime(readRuntime())].map(([part, text]) => [`runtime/${part}.ts`, text]));
});
