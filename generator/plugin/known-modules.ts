import { realpathSync } from 'node:fs';
import { basename, dirname, extname, join, relative } from 'node:path';
import { fileOf } from '../emit/layout.js';
import { partialEntries } from '../package/partial-entries.js';
import { PACKAGE_ROOT } from '../package/root.js';
import { builtInCatalogue } from '../pipeline/load.js';
import type { Catalogue } from '../resolve/catalogue.js';
import { toEntries } from '../resolve/in-memory-classes.js';
import { createRegistry, type Registry } from '../runtime/lookup/registry/registry.js';
import type { UnitClass } from '../runtime/unit.js';
import type { Definitions } from './definitions.js';

/** A file whose exports the plugin knows: an entry point of this package, or a part of the module that it generated. */
export interface KnownModule {
  readonly classes: ReadonlyMap<string, UnitClass>;
  /** What its `convert` is bound to, if it exports one. */
  readonly registry?: Registry;
  /** The file of its runtime that exports `inlined`. */
  readonly runtime: string;
  /** Files of which one changes if its units do. */
  readonly evidence: readonly string[];
}

type Exports = Pick<KnownModule, 'classes' | 'registry'>;

const MANIFEST = join(PACKAGE_ROOT, 'package.json');
const known = new WeakMap<Catalogue, Exports>();
let partial: Map<string, Catalogue> | undefined;

/** `path` is as the bundler resolved it. Another copy of the package is not known: it may be another version. */
export async function knownModule(path: string, definitions: Definitions): Promise<KnownModule | undefined> {
  const extension = extname(path);
  const name = basename(path, extension);
  const runtimeIn = (folder: string): string => join(folder, `runtime/functions${extension}`);
  if (!/^\.(ts|c?js)$/.test(extension)) return undefined;

  const inPackage = wayBetween(join(PACKAGE_ROOT, 'dist'), dirname(path));
  if (inPackage === 'generated' || inPackage === 'entries') {
    partial ??= partialEntries(builtInCatalogue());
    const catalogue = inPackage === 'entries' ? partial.get(name) : name === 'index' && builtInCatalogue();
    const runtime = runtimeIn(join(path, '../../generated'));
    return catalogue ? { ...exportsOf(catalogue), runtime, evidence: [MANIFEST] } : undefined;
  }

  const { catalogue } = await definitions.current();
  if (!catalogue || wayBetween(definitions.out, dirname(path)) !== '') return undefined;
  if (extension !== (definitions.isTypeScript ? '.ts' : '.js')) return undefined;
  const dimensionFiles = [...catalogue.dimensions.keys()].map((each) => join(path, '..', fileOf(each) + extension));
  const place = { runtime: runtimeIn(dirname(path)), evidence: [MANIFEST, ...dimensionFiles] };
  if (name === 'index' && !definitions.classesOnly) return { ...exportsOf(catalogue), ...place };
  const classes = [...exportsOf(catalogue).classes].filter(
    ([, unit]) => name === 'index' || fileOf(unit.dimension) === name,
  );
  return { classes: new Map(classes), ...place };
}

function exportsOf(catalogue: Catalogue): Exports {
  let exports = known.get(catalogue);
  if (!exports) {
    const entries = toEntries(catalogue);
    const classes = new Map(entries.flatMap(({ units }) => units).map((unit) => [unit.id, unit]));
    exports = { classes, registry: createRegistry(entries) };
    known.set(catalogue, exports);
  }
  return exports;
}

/** Undefined if either is not on disk, as a bundler's virtual module is not. */
function wayBetween(from: string, to: string): string | undefined {
  try {
    return relative(realpathSync(from), realpathSync(to));
  } catch {
    return undefined;
  }
}
