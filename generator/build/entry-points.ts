// Each `unitsmith/<name>` becomes four files in dist/entries/, which the patterns in package.json find.

/** Entry points that are a file of generated/. */
export const MODULE_ENTRIES: Readonly<Record<string, string>> = { codes: 'codes/index' };

/** Entry points that are a file of generator/. */
export const TOOL_ENTRIES: Readonly<Record<string, string>> = {
  generator: 'index',
  vite: 'plugin/vite',
  rollup: 'plugin/rollup',
  webpack: 'plugin/webpack',
  esbuild: 'plugin/esbuild',
};
