import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import { reason } from '../diagnostics/reason.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { sizesMessage } from './definitions.js';
import type { Core } from './plugin.js';
import { type Failure, failureOf } from './rollup-hooks.js';

/** Editors and checkouts change files in several steps; a run waits for this much quiet. */
const QUIET_MS = 50;

/** Keeps the module up to date. Errors go to the terminal and the overlay, and the server goes on with the old module. */
export function devServerPlugin(core: Core): Plugin {
  let failure: Failure | undefined;
  let timer: NodeJS.Timeout | undefined;

  const showFailure = ({ ws }: ViteDevServer): void => {
    if (failure) ws.send({ type: 'error', err: { ...failure, plugin: 'unitsmith' } });
  };

  const refresh = async (server: ViteDevServer): Promise<void> => {
    const { logger } = server.config;
    const hadFailed = !!failure;
    try {
      const generation = await core.definitions.refresh();
      const { errors, warnings } = generation;
      const sizes = sizesMessage(generation);
      if (sizes) logger.info(sizes);
      for (const warning of warnings) logger.warn(renderDiagnostic(warning));
      failure = errors.length ? failureOf(errors) : undefined;
    } catch (error) {
      failure = { message: reason(error), stack: '' };
    }
    if (failure) logger.error(failure.message);
    // The mended definitions may give the same module as before, and then nothing else would clear the overlay.
    else if (hadFailed) server.ws.send({ type: 'full-reload' });
    showFailure(server);
  };

  return {
    name: 'unitsmith:serve',
    apply: 'serve',
    configResolved: ({ root }) => core.setRoot(root),
    async configureServer(server): Promise<void> {
      const { paths } = core.definitions;
      server.watcher.add([...paths]).on('all', (_, changed) => {
        if (!paths.some((path) => isWithin(path, changed))) return;
        clearTimeout(timer);
        timer = setTimeout(refresh, QUIET_MS, server);
      });
      server.ws.on('connection', () => showFailure(server));
      await refresh(server);
    },
    // Before a first good run there is no module, and Vite's own error about that would hide the cause.
    resolveId(specifier, importer): undefined {
      const { out } = core.definitions;
      if (failure && importer && !existsSync(out) && isWithin(out, resolve(dirname(importer), specifier))) {
        this.error({ ...failure });
      }
    },
    closeBundle: () => clearTimeout(timer),
  };
}

function isWithin(folder: string, path: string): boolean {
  return !/^(\.\.([\\/]|$)|\w:)/.test(relative(folder, path));
}
