import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Problems } from '../diagnostics/problems.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { PACKAGE_ROOT } from '../package/root.js';
import type { Catalogue } from '../resolve/catalogue.js';
import type { CodeTable } from '../runtime/codes/table.js';
import { withIntl } from '../runtime/locale.js';
import { createRegistry, type Index } from '../runtime/lookup/registry/registry.js';
import type { Locale, LocalePack } from '../runtime/pack.js';

export interface UnitFlags {
  readonly units?: readonly string[];
  readonly include?: readonly string[];
  readonly locale?: string;
}

export interface Units {
  readonly index: Index;
  /** The pack for --locale, or the tag if there is none. */
  readonly locale: Locale | undefined;
  /** Loaded on demand, as most commands have no need of them. */
  codeTables(): Promise<readonly CodeTable[]>;
}

/** The package's units, or with --units or --include those of the module that `generate` would make. */
export async function loadUnits({ units = [], include = [], locale }: UnitFlags): Promise<Units | undefined> {
  if (!units.length && !include.length) {
    return {
      index: (await import('../../generated/api/functions.js')).registry(),
      locale: await localeFor(locale, undefined),
      codeTables: async () => (await import('../../generated/codes/tables.js')).tables,
    };
  }
  const [{ loadCatalogue }, { toEntries }, { toTable }] = await Promise.all([
    import('../pipeline/load.js'),
    import('../resolve/in-memory-classes.js'),
    import('../resolve/codes/to-table.js'),
  ]);
  const problems = new Problems();
  const catalogue = loadCatalogue(units, include, problems);
  for (const diagnostic of problems.list()) console.error(renderDiagnostic(diagnostic));
  return (
    catalogue && {
      index: createRegistry(toEntries(catalogue))(),
      locale: await localeFor(locale, catalogue),
      codeTables: async () => [...(catalogue.codeSystems?.values() ?? [])].map(toTable),
    }
  );
}

/** English has its declared words, as it has with no --locale. */
async function localeFor(tag: string | undefined, own: Catalogue | undefined): Promise<Locale | undefined> {
  if (tag === undefined || /^en(-|$)/i.test(tag)) return tag;
  const { baseName } = withIntl(tag, () => new Intl.Locale(tag));
  const { makePack, nearestLocale } = await import('../locales/make-pack.js');
  const shipped = nearestLocale(baseName);
  const built = join(PACKAGE_ROOT, `dist/entries/locales/${shipped}.cjs`);
  if (!own && !shipped) return tag;
  const pack: LocalePack | undefined =
    !own && existsSync(built)
      ? createRequire(import.meta.url)(built).default
      : makePack(own ?? (await import('../pipeline/load.js')).builtInCatalogue(), baseName);
  return pack ? { tag, units: pack.units } : tag;
}
