import { Problems } from '../diagnostics/problems.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import type { CodeTable } from '../runtime/codes/table.js';
import { createRegistry, type Index } from '../runtime/lookup/registry.js';

export interface UnitFlags {
  readonly units?: readonly string[];
  readonly include?: readonly string[];
}

export interface Units {
  readonly index: Index;
  /** Loaded on demand, as most commands have no need of them. */
  codeTables(): Promise<readonly CodeTable[]>;
}

/** The package's units, or with --units or --include those of the module that `generate` would make. */
export async function loadUnits({ units = [], include = [] }: UnitFlags): Promise<Units | undefined> {
  if (!units.length && !include.length) {
    return {
      index: createRegistry((await import('../../generated/api/catalogue.js')).catalogue)(),
      codeTables: async () => (await import('../../generated/api/code-tables.js')).tables,
    };
  }
  const [{ loadCatalogue }, { toEntries }, { toTable }] = await Promise.all([
    import('../load.js'),
    import('../resolve/in-memory-classes.js'),
    import('../resolve/codes/to-table.js'),
  ]);
  const problems = new Problems();
  const catalogue = loadCatalogue(units, include, problems);
  for (const diagnostic of problems.list()) console.error(renderDiagnostic(diagnostic));
  return (
    catalogue && {
      index: createRegistry(toEntries(catalogue))(),
      codeTables: async () => [...(catalogue.codeSystems?.values() ?? [])].map(toTable),
    }
  );
}
