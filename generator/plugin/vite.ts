import { createVitePlugin } from 'unplugin';
import type { Plugin } from 'vite';
import type { PluginOptions } from './options.js';
import { type Context, createCore } from './plugin.js';
import { generateForBuild, ROLLUP_ADAPTER } from './rollup-hooks.js';
import { devServerPlugin } from './vite-dev-server.js';

export type { PluginOptions };

/** Generates the module at the start and on each change. A build also inlines the calls of `convert` whose units are known. */
export function unitsmith(options?: PluginOptions): Plugin[] {
  const core = createCore(options, ROLLUP_ADAPTER);
  const build = createVitePlugin<undefined, false>(() => ({
    ...core.inlining,
    name: 'unitsmith',
    buildStart(): Promise<void> {
      return generateForBuild(this as Context, core.definitions);
    },
    vite: { apply: 'build', configResolved: ({ root }) => core.setRoot(root) },
  }));
  return [devServerPlugin(core), build() as Plugin];
}

export default unitsmith;
