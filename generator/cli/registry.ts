import { Problems } from '../diagnostics/problems.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { createRegistry, type Index } from '../runtime/lookup/registry.js';

export interface UnitFlags {
  readonly units?: readonly string[];
  readonly include?: readonly string[];
}

/** The package's units, or with --units or --include those of the module that `generate` would make. */
export async function loadIndex({ units = [], include = [] }: UnitFlags): Promise<Index | undefined> {
  if (!units.length && !include.length)
    return createRegistry((await import('../../generated/api/catalogue.js')).catalogue)();
  const [{ loadCatalogue }, { toEntries }] = await Promise.all([
    import('../load.js'),
    import('../resolve/in-memory-classes.js'),
  ]);
  const problems = new Problems();
  const catalogue = loadCatalogue(units, include, problems);
  for (const diagnostic of problems.list()) console.error(renderDiagnostic(diagnostic));
  return catalogue && createRegistry(toEntries(catalogue))();
}
