import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Location, OnResolveResult, PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import type { Diagnostic } from '../diagnostics/problems.js';
import { findFiles } from '../read/find-files.js';
import { type Definitions, sizesMessage } from './definitions.js';
import type { PluginOptions } from './options.js';
import { type Adapter, type Core, createCore } from './plugin.js';

export type { PluginOptions };

const ADAPTER: Adapter = {
  seesSource: true,
  async resolve(context, specifier, importer) {
    const native = context.getNativeBuildContext?.();
    if (native?.framework !== 'esbuild') return undefined;
    const from = { kind: 'import-statement', importer, resolveDir: dirname(importer) } as const;
    const { path, external, namespace } = await native.build.resolve(specifier, from);
    return !external && namespace === 'file' ? path : undefined;
  },
};

/** Generates the module before each build, and inlines the calls of `convert` whose units are known. */
export function unitsmith(options?: PluginOptions): Plugin {
  const core = createCore(options, ADAPTER);
  const inlining = createEsbuildPlugin<undefined, false>(() => ({
    ...core.inlining,
    esbuild: { onLoadFilter: /\.[cm]?[jt]sx?$/, loader: 'default' },
  }))();
  return {
    name: 'unitsmith',
    setup(build: PluginBuild): void | Promise<void> {
      setUp(build, core);
      // Without bundling, an inlined call would import the runtime by a path that is right only from the source.
      if (!build.initialOptions.bundle) return undefined;
      // Neither another plugin's virtual file, nor one that is imported as text.
      const onLoad: PluginBuild['onLoad'] = ({ filter }, load) =>
        build.onLoad({ filter, namespace: 'file' }, (file) => (file.with?.type ? undefined : load(file)));
      return inlining.setup({ ...build, onLoad });
    },
  };
}

export default unitsmith;

function setUp(build: PluginBuild, core: Core): void {
  core.setRoot(build.initialOptions.absWorkingDir ?? process.cwd());
  const { definitions } = core;
  build.onStart(async () => {
    const generation = await definitions.refresh();
    const sizes = sizesMessage(generation);
    // esbuild gives a plugin no log of its own, so this goes where esbuild's would.
    if (sizes && !['silent', 'error'].includes(build.initialOptions.logLevel ?? '')) console.error(sizes);
    return { errors: generation.errors.map(messageOf), warnings: generation.warnings.map(messageOf) };
  });
  watchDefinitions(build, definitions);
}

/** Only the hook that answers for a file can name more files to watch. */
function watchDefinitions(build: PluginBuild, definitions: Definitions): void {
  const watched = (): OnResolveResult => ({
    watchFiles: [...definitions.paths.filter((path) => !existsSync(path)), ...definitions.files()],
    watchDirs: findFiles(definitions.paths).folders,
  });
  if (build.initialOptions.bundle) {
    // The build gets an empty file of the plugin's own. Without bundling, that would stay in the output as an import.
    build.initialOptions.inject = [...(build.initialOptions.inject ?? []), 'unitsmith:definitions'];
    const empty = { path: 'definitions', namespace: 'unitsmith', sideEffects: false };
    build.onResolve({ filter: /^unitsmith:definitions$/ }, () => ({ ...empty, ...watched() }));
    build.onLoad({ filter: /./, namespace: 'unitsmith' }, () => ({ contents: 'export {};' }));
    return;
  }
  // The plugin answers for each entry point, with what the answer would have been without it.
  build.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
    if (kind !== 'entry-point' || pluginData === definitions.out) return undefined;
    return { ...(await build.resolve(path, { kind, resolveDir, pluginData: definitions.out })), ...watched() };
  });
}

function messageOf({ message, hint, location, related }: Diagnostic): PartialMessage {
  const placeOf = (at: Diagnostic['location']): Partial<Location> | null => {
    if (!at) return null;
    // esbuild counts bytes.
    const column = Buffer.byteLength(at.excerpt.slice(0, at.column - 1));
    const length = Buffer.byteLength(at.excerpt.slice(at.column - 1, at.column - 1 + at.length));
    return { file: resolve(at.file), line: at.line, column, length, lineText: at.excerpt };
  };
  const notes = [
    ...(hint ? [{ text: hint }] : []),
    ...(related ? [{ text: 'first used here', location: placeOf(related) }] : []),
  ];
  return { text: message, location: placeOf(location), notes };
}
