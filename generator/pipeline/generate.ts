import { type Diagnostic, Problems } from '../diagnostics/problems.js';
import { unicodeLicense } from '../locales/cldr-names.js';
import { makePacks } from '../locales/make-pack.js';
import { noChanges } from '../output/compare.js';
import { type Outcome, updateOutput } from '../output/update.js';
import { chooseImports, type ImportChoice } from '../read/import-extension.js';
import type { Catalogue } from '../resolve/catalogue.js';
import { loadCatalogue } from './load.js';
import { DEFAULT_OUT, type GenerateOptions, inputsOf, optionsProblem } from './options.js';

export interface GenerateResult extends Outcome {
  /** True if there was no error; with `check`, that means the output is up to date. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** All of them, though only so many are listed. */
  readonly errorCount: number;
  readonly dimensionCount: number;
  readonly unitCount: number;
  /** Set if TypeScript was written and the import extension was not given. */
  readonly imports?: ImportChoice;
}

/** Compiles YAML definitions into a module. Problems come back as diagnostics, and then nothing is written. */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  return (await generateModule(options)).result;
}

/** As `generate`, and gives the catalogue too if the folder now holds its module. */
export async function generateModule(
  options: GenerateOptions,
): Promise<{ result: GenerateResult; catalogue: Catalogue | undefined }> {
  const problems = new Problems();
  const misuse = optionsProblem(options);
  const catalogue = misuse ? problems.error(undefined, misuse) : loadCatalogue(...inputsOf(options), problems);
  let outcome: Outcome = { changes: noChanges() };
  let imports: ImportChoice | undefined;
  const packs = catalogue ? makePacks(catalogue, options.locales ?? [], problems) : [];
  if (catalogue && !problems.errorCount) {
    // ts-morph takes longer to load than all the rest, and a run that ends in errors has no need of it.
    const { emit } = await import('../emit/emit.js');
    const { out = DEFAULT_OUT, format = 'ts', classesOnly } = options;
    if (format === 'ts' && !options.importExtension) imports = chooseImports(out);
    const importExtension = options.importExtension ?? imports?.extension ?? 'js';
    const locales = packs.length ? { packs, license: unicodeLicense() } : undefined;
    const files = emit(catalogue, { format, importExtension, classesOnly, locales });
    outcome = await updateOutput(out, files, !!options.check, problems);
  }
  const result: GenerateResult = {
    ok: !problems.errorCount,
    diagnostics: problems.list(),
    errorCount: problems.distinctErrorCount,
    ...outcome,
    ...(imports && { imports }),
    dimensionCount: catalogue?.dimensions.size ?? 0,
    unitCount: catalogue?.units.size ?? 0,
  };
  return { result, catalogue: result.ok ? catalogue : undefined };
}
