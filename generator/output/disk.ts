import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, reason } from '../diagnostics/reason.js';

/** Virus scanners, indexers and editors hold a file for a moment, above all on Windows. */
const PASSING = ['EPERM', 'EBUSY', 'EACCES'];
const WAITS_MS = [10, 20, 40, 80, 160, 320];

/** A failed operation on the output, with a message that names the file. */
export class OutputError extends Error {
  constructor(verb: string, path: string, cause: unknown) {
    super(`cannot ${verb} ${path}: ${reason(cause)}`, { cause });
  }
}

/** Does something to a file, and tries again for a while if the file is held. */
export async function patiently(verb: string, path: string, operation: () => unknown): Promise<void> {
  for (let attempt = 0; ; attempt++) {
    try {
      operation();
      return;
    } catch (error) {
      const wait = WAITS_MS[attempt];
      if (!wait || !PASSING.includes(codeOf(error))) throw new OutputError(verb, path, error);
      await sleep(wait);
    }
  }
}

/** Undefined if the file is not there, as another run may have removed it since it was listed. */
export function readIfPresent<T>(path: string, read: (path: string) => T): T | undefined {
  try {
    return read(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new OutputError('read', path, error);
  }
}
