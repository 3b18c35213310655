import { join } from 'node:path';
import type { Problems } from '../diagnostics/problems.js';
import { reason } from '../diagnostics/reason.js';
import { type Changes, compareWithDisk, differs, noChanges } from './compare.js';
import { OutputError } from './disk.js';
import { discard, inWorkspace } from './workspace.js';
import { applyChanges, PartlyWritten } from './write.js';

export interface Outcome {
  /** How the output folder differed before the run. */
  readonly changes: Changes;
  /** True if writing failed and the old files could not all be put back. After any other error, nothing has changed. */
  readonly partlyWritten?: boolean;
}

/** Brings a folder up to date with the module's files, or with `check` reports each difference. */
export async function updateOutput(
  out: string,
  files: ReadonlyMap<string, string>,
  check: boolean,
  problems: Problems,
): Promise<Outcome> {
  let changes = noChanges();
  try {
    const first = compareWithDisk(out, files, problems);
    changes = first.changes;
    if (check) reportStale(out, changes, problems);
    if (check || problems.errorCount || !(differs(changes) || first.temporary.length)) return { changes };
    await inWorkspace(out, async (workspace) => {
      // Another run may have had its turn since the first look.
      const current = compareWithDisk(out, files, problems);
      changes = current.changes;
      if (problems.errorCount) return;
      for (const path of current.temporary) if (join(out, path) !== workspace) discard(join(out, path));
      await applyChanges(out, files, changes, workspace);
    });
  } catch (error) {
    const namesFile = error instanceof OutputError || error instanceof PartlyWritten;
    problems.error(
      undefined,
      namesFile ? error.message : `cannot ${check ? 'read' : 'write'} ${out}: ${reason(error)}`,
    );
    if (error instanceof PartlyWritten) return { changes, partlyWritten: true };
  }
  return { changes };
}

function reportStale(out: string, { changed, missing, leftOver }: Changes, problems: Problems): void {
  for (const [state, paths] of Object.entries({ changed, missing, 'left over': leftOver })) {
    for (const path of paths) problems.error(undefined, `${state}: ${join(out, path)}`);
  }
}
