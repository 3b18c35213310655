import { join } from 'node:path';
import { reason } from './diagnostics/hint.js';
import { type Diagnostic, Problems } from './diagnostics/problems.js';
import { loadCatalogue } from './load.js';
import { DEFAULT_OUT, type GenerateOptions, inputsOf, optionsProblem } from './options.js';
import { type Changes, compareWithDisk, noChanges } from './output/compare.js';
import { applyChanges } from './output/write.js';
import { readRuntime } from './read/runtime.js';

export interface GenerateResult {
  /** True if there was no error; with `check`, that means the output is up to date. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** How the output folder differed before the run. */
  readonly changes: Changes;
  readonly dimensionCount: number;
  readonly unitCount: number;
}

/** Compiles YAML definitions into a module. Problems come back as diagnostics, and then nothing is written. */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  const problems = new Problems();
  const misuse = optionsProblem(options);
  const catalogue = misuse ? problems.error(undefined, misuse) : loadCatalogue(...inputsOf(options), problems);
  let changes = noChanges();
  if (catalogue) {
    // ts-morph takes longer to load than all the rest, and a run that ends in errors has no need of it.
    const { emit } = await import('./emit/emit.js');
    const { out = DEFAULT_OUT, format = 'ts', importExtension = 'js' } = options;
    const files = emit(catalogue, readRuntime(), { format, importExtension });
    try {
      changes = compareWithDisk(out, files, problems);
      if (options.check) reportStale(out, changes, problems);
      else if (!problems.errorCount) applyChanges(out, files, changes);
    } catch (error) {
      problems.error(undefined, `cannot ${options.check ? 'read' : 'write'} ${out}: ${reason(error)}`);
    }
  }
  return {
    ok: !problems.errorCount,
    diagnostics: problems.list(),
    changes,
    dimensionCount: catalogue?.dimensions.size ?? 0,
    unitCount: catalogue?.units.size ?? 0,
  };
}

function reportStale(out: string, { changed, missing, leftOver }: Changes, problems: Problems): void {
  for (const [state, paths] of Object.entries({ changed, missing, 'left over': leftOver })) {
    for (const path of paths) problems.error(undefined, `${state}: ${join(out, path)}`);
  }
}
