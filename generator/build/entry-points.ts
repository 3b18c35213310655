import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../package-root.js';

// Each `unitsmith/<name>` becomes four files in dist/entries/, which the patterns in package.json find.

/** Entry points that are a file of generated/, by name: `codes`, and `locales/<tag>` for each pack that is there. */
export const MODULE_ENTRIES: Readonly<Record<string, string>> = Object.fromEntries(
  readdirSync(join(PACKAGE_ROOT, 'generated'), { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/').replace(/\.ts$/, ''))
    .filter((path) => /^(codes\/index|locales\/[^/]+)$/.test(path))
    .map((path) => [path.replace(/\/index$/, ''), path]),
);

/** Entry points that are a file of generator/. */
export const TOOL_ENTRIES: Readonly<Record<string, string>> = {
  generator: 'index',
  vite: 'plugin/vite',
  rollup: 'plugin/rollup',
  webpack: 'plugin/webpack',
  esbuild: 'plugin/esbuild',
};
