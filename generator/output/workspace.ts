// A run stages its files in a hidden folder of its own inside the output. That folder is also its turn to write.
import { createHash, randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../diagnostics/reason.js';
import { patiently } from './disk.js';

const NAME = /^\.unitsmith-([\da-f]{8})-(\d+)-[\da-f]{16}\.tmp$/;
const MACHINE = createHash('sha256').update(hostname()).digest('hex').slice(0, 8);

/** A process on another machine cannot be asked for, and an id can be reused. No run is silent for this long. */
const ABANDONED_MS = 60_000;

/** Whether a name is that of a workspace, or of the single temporary files of the first release. */
export function isTemporary(name: string): boolean {
  return NAME.test(name) || /^\.unitsmith-[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/.test(name);
}

/** Waits until no other run is writing to `out`, then works in a new folder there, which is removed afterwards. */
export async function inWorkspace<T>(out: string, work: (folder: string) => Promise<T>): Promise<T> {
  const name = `.unitsmith-${MACHINE}-${process.pid}-${randomBytes(8).toString('hex')}.tmp`;
  const folder = join(out, name);
  for (;;) {
    await patiently('write', out, () => mkdirSync(folder, { recursive: true }));
    try {
      // Each run shows itself before it looks. So of two at once, at least one sees the other and steps back.
      if (!readdirSync(out).some((other) => other !== name && isInUse(out, other))) return await work(folder);
    } finally {
      discard(folder);
    }
    await sleep(10 + Math.random() * 50);
  }
}

/** Removes a temporary file or folder. One that will not go does no harm, and the next run tries again. */
export function discard(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch (error) {
    if (!codeOf(error)) throw error;
  }
}

function isInUse(out: string, name: string): boolean {
  const [, machine, id] = NAME.exec(name) ?? [];
  const stats = machine && lstatSync(join(out, name), { throwIfNoEntry: false });
  if (!stats || Math.abs(Date.now() - stats.mtimeMs) > ABANDONED_MS) return false;
  return machine !== MACHINE || isRunning(Number(id));
}

function isRunning(id: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(id, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
