import { join } from 'node:path';
import { count } from '../count.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { type GenerateResult, generate } from '../generate.js';
import { DEFAULT_PATH, type GenerateOptions, optionsProblem } from '../options.js';
import { BAD_INPUT, DONE, WRONG_USAGE } from './status.js';

interface Flags extends Omit<GenerateOptions, 'paths'> {
  readonly out: string;
  readonly watch?: boolean;
  readonly verbose?: boolean;
}

export async function generateCommand(paths: readonly string[], flags: Flags): Promise<number> {
  const { watch, verbose: _, ...rest } = flags;
  const options: GenerateOptions = { ...rest, paths: paths.length ? paths : undefined };
  const misuse = optionsProblem(options);
  if (misuse) {
    console.error(`error: ${misuse}`);
    return WRONG_USAGE;
  }
  const run = async (): Promise<number> => {
    const start = performance.now();
    const result = await generate(options);
    report(result, flags, performance.now() - start);
    return result.ok ? DONE : BAD_INPUT;
  };
  if (!watch) return run();
  await (await import('./watch.js')).watchDefinitions(options.paths ?? [DEFAULT_PATH], run);
  return DONE;
}

function report(
  { ok, diagnostics, changes, unitCount, dimensionCount }: GenerateResult,
  { out, check, verbose }: Flags,
  elapsed: number,
): void {
  for (const diagnostic of diagnostics)
    console.error(`${renderDiagnostic(diagnostic)}${diagnostic.location ? '\n' : ''}`);
  const written: string[] = [...changes.missing, ...changes.changed];
  const differs = written.length + changes.leftOver.length > 0;
  if (!ok) {
    const errors = count(diagnostics.filter(({ severity }) => severity === 'error').length, 'error');
    console.error(
      check && differs
        ? `${out} is out of date. Run the same command without --check.`
        : `${errors}; ${out} was not changed.`,
    );
    return;
  }
  if (verbose) {
    for (const [verb, paths] of Object.entries({
      wrote: written,
      removed: changes.leftOver,
      unchanged: changes.unchanged,
    })) {
      for (const path of paths) console.log(`${verb} ${join(out, path)}`);
    }
  }
  const outcome = differs
    ? `wrote ${count(written.length, 'file')} to ${out}, removed ${changes.leftOver.length}`
    : `${out} is up to date`;
  console.log(
    `${count(unitCount, 'unit')} in ${count(dimensionCount, 'dimension')}: ${outcome}${verbose ? ` (${Math.round(elapsed)} ms)` : ''}.`,
  );
}
