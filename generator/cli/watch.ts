import { setTimeout as sleep } from 'node:timers/promises';
import { printable } from '../diagnostics/printable.js';
import { reason } from '../diagnostics/reason.js';
import { fingerprint } from '../read/find-files.js';
import { printError } from './output.js';

const POLL_MS = 200;

/** Editors and checkouts change files in several steps; a run waits for this much quiet. */
const QUIET_MS = 50;

/**
 * Runs once, then again after each change, until the process is stopped.
 * It looks at the paths anew each time. A system's notifications follow a folder and not its path, so they are lost
 * when a checkout replaces the folder, and many network and container mounts send none.
 */
export async function watchDefinitions(paths: readonly string[], run: () => Promise<unknown>): Promise<never> {
  const runSafely = (): Promise<unknown> => run().catch((error: unknown) => printError(reason(error)));
  let generated = fingerprint(paths);
  await runSafely();
  console.log(printable(`Watching ${paths.join(', ')}. Press Ctrl-C to stop.`));
  for (;;) {
    await sleep(POLL_MS);
    if (fingerprint(paths) === generated) continue;
    generated = await onceQuiet(paths);
    await runSafely();
  }
}

async function onceQuiet(paths: readonly string[]): Promise<string> {
  for (;;) {
    const before = fingerprint(paths);
    await sleep(QUIET_MS);
    if (fingerprint(paths) === before) return before;
  }
}
