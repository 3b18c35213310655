import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Location, PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { createEsbuildPlugin } from 'unplugin';
import type { Diagnostic } from '../diagnostics/problems.js';
import { findFiles } from '../read/find-files.js';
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
    const { errors, warnings } = await definitions.refresh();
    return { errors: errors.map(messageOf), warnings: warnings.map(messageOf) };
  });
  // Only the hook that answers for a file can name more files to watch. So the build gets an empty one of the plugin's own.
  build.initialOptions.inject = [...(build.initialOptions.inject ?? []), 'unitsmith:definitions'];
  build.onResolve({ filter: /^unitsmith:definitions$/ }, () => ({
    path: 'definitions',
    namespace: 'unitsmith',
    sideEffects: false,
    watchFiles: [...definitions.paths.filter((path) => !existsSync(path)), ...definitions.files()],
    watchDirs: findFiles(definitions.paths).folders,
  }));
  build.onLoad({ filter: /./, namespace: 'unitsmith' }, () => ({ contents: 'export {};' }));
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
