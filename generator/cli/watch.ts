import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { watch } from 'chokidar';
import { reason } from '../diagnostics/hint.js';
import { isSkipped, isYaml } from '../read/files.js';

/** Editors save in several steps, and chokidar drops a change within 50 ms of the last; wait for quiet. */
const QUIET_MS = 100;

/** Runs once, then again after each change. The watcher keeps the process alive. */
export async function watchDefinitions(paths: readonly string[], run: () => Promise<unknown>): Promise<void> {
  const roots = paths.map((path) => resolve(path));
  const isRelevant = (path: string): boolean =>
    roots.some(
      (root) => contains(path, root) || (contains(root, path) && !relative(root, path).split(sep).some(isSkipped)),
    );
  // Watching from above follows a folder that is removed and made again, as a change of branch does.
  const watcher = watch([...new Set(roots.map(existingParent))], {
    ignoreInitial: true,
    ignored: (path) => !isRelevant(resolve(path)),
  });
  let running: Promise<unknown> = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const enqueue = (): void => {
    running = running.then(run).catch((error: unknown) => console.error(`error: ${reason(error)}`));
  };
  watcher.on('error', (error) => console.error(`error: cannot watch: ${reason(error)}`));
  watcher.on('all', (_, path) => {
    if (!isYaml(path) && !roots.includes(resolve(path))) return;
    clearTimeout(timer);
    timer = setTimeout(enqueue, QUIET_MS);
  });
  await new Promise<void>((ready) => watcher.once('ready', () => ready()));
  enqueue();
  await running;
  console.log(`Watching ${paths.join(', ')}. Press Ctrl-C to stop.`);
}

function contains(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function existingParent(path: string): string {
  const parent = dirname(path);
  return parent === path || existsSync(parent) ? parent : existingParent(parent);
}
