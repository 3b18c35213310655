import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import remapping from '@jridgewell/remapping';
import { createWebpackPlugin } from 'unplugin';
import type { Compiler, LoaderContext, NormalModule, WebpackPluginInstance } from 'webpack';
import type { Diagnostic } from '../diagnostics/problems.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { PACKAGE_ROOT } from '../package/root.js';
import { type Generation, NOTHING, sizesMessage } from './definitions.js';
import type { PluginOptions } from './options.js';
import { type Adapter, type Context, type Core, createCore, SCRIPT } from './plugin.js';

export type { PluginOptions };

interface Native {
  readonly compiler: Compiler;
  readonly loaderContext: LoaderContext<unknown>;
  readonly inputSourceMap?: string;
}

const nativeOf = (context: Context): Native => context.getNativeBuildContext?.() as Native;

const ADAPTER: Adapter = {
  isCode: (context) => !!nativeOf(context).loaderContext._module?.type.startsWith('javascript/'),

  // Through the module factory, because a resolver alone knows nothing of externals.
  resolve(context, specifier, issuer) {
    const { compiler, loaderContext } = nativeOf(context);
    const request = {
      context: loaderContext.context,
      contextInfo: { issuer, issuerLayer: loaderContext._module?.layer ?? null, compiler: compiler.name ?? '' },
      dependencies: [new compiler.webpack.dependencies.HarmonyImportDependency(specifier, 0)],
    };
    const factory = loaderContext._compilation?.params.normalModuleFactory;
    return new Promise((done) => {
      if (!factory) done(undefined);
      factory?.create(request, (_, result) => done((result?.module as NormalModule | undefined)?.resource));
    });
  },

  keepMap(context, map) {
    const { loaderContext, inputSourceMap } = nativeOf(context);
    const info = loaderContext._module?.buildInfo;
    if (loaderContext.sourceMap && info)
      info.unitsmithMap = inputSourceMap ? `${remapping([map, inputSourceMap], () => null)}` : map;
  },
};

/** Generates the module before each build, and inlines the calls of `convert` whose units are known. */
export function unitsmith(options?: PluginOptions): WebpackPluginInstance {
  const core = createCore(options, ADAPTER);
  return createWebpackPlugin<undefined, false>(() => ({
    ...core.inlining,
    webpack: (compiler) => setUp(compiler, core),
  }))();
}

export default unitsmith;

function setUp(compiler: Compiler, core: Core): void {
  core.setRoot(compiler.context);
  const { definitions } = core;
  if (core.inlining.transform) {
    const loader = join(PACKAGE_ROOT, 'dist/generator/plugin/webpack-map-loader.js');
    compiler.options.module.rules.unshift({ test: SCRIPT, enforce: 'post', loader });
  }
  let generation: Generation = NOTHING;
  compiler.hooks.beforeCompile.tapPromise('unitsmith', async () => {
    generation = await definitions.refresh();
    // The watcher noted the times of these files before they were written, and webpack would keep their old modules.
    for (const path of generation.touched) {
      compiler.fileTimestamps?.delete(path);
      compiler.inputFileSystem?.purge?.(path);
    }
    const sizes = sizesMessage(generation);
    if (sizes) compiler.getInfrastructureLogger('unitsmith').info(sizes);
  });
  compiler.hooks.thisCompilation.tap('unitsmith', (compilation) => {
    const asError = (diagnostic: Diagnostic): Error => new compiler.webpack.WebpackError(renderDiagnostic(diagnostic));
    compilation.errors.push(...generation.errors.map(asError));
    compilation.warnings.push(...generation.warnings.map(asError));
    for (const path of definitions.paths) {
      if (!existsSync(path)) compilation.missingDependencies.add(path);
      else if (statSync(path).isDirectory()) compilation.contextDependencies.add(path);
    }
    compilation.fileDependencies.addAll(definitions.files());
  });
}
