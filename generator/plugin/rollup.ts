import type { Plugin } from 'rollup';
import { createRollupPlugin } from 'unplugin';
import type { PluginOptions } from './options.js';
import { type Context, createCore, MAY_CALL } from './plugin.js';
import { generateForBuild, ROLLUP_ADAPTER } from './rollup-hooks.js';

export type { PluginOptions };

/** Generates the module before each build, and inlines the calls of `convert` whose units are known. */
export function unitsmith(options?: PluginOptions): Plugin {
  const core = createCore(options, ROLLUP_ADAPTER);
  return createRollupPlugin<undefined, false>(() => ({
    ...core.inlining,
    name: 'unitsmith',
    buildStart(): Promise<void> {
      return generateForBuild(this as Context, core.definitions);
    },
    // Outside its own watch mode, Rollup does not check the files that a cached transform depended on.
    rollup: { shouldTransformCachedModule: ({ code }) => MAY_CALL.test(code) || null },
  }))() as Plugin;
}

export default unitsmith;
