import { BINDING_IMPORTS, boundFunctions } from '../emit/bindings.js';
import { classExports, functionTypeExports } from '../emit/index-file.js';
import { fileOf, namespaceOf } from '../emit/layout.js';
import { PUBLIC_SPELLING_TYPES, SPELLING_TYPE_IMPORTS, spellingTypes } from '../emit/spelling-types.js';
import { constant, exportedConstant, importing, importingAll, print } from '../emit/statements.js';
import type { Catalogue } from '../resolve/catalogue.js';

/** The way to the module from entries/, and from the module's own folder too. */
const MODULE = '../generated/';

/** An entry point with the whole API for some dimensions, in one file. Its classes and runtime are the package's. */
export function entryFile(catalogue: Catalogue): string {
  const types = spellingTypes(catalogue).map((type) => ({
    ...type,
    isExported: PUBLIC_SPELLING_TYPES.includes(type.name),
  }));
  return print([
    importing(`${MODULE}runtime/functions`, [...BINDING_IMPORTS, ...SPELLING_TYPE_IMPORTS]),
    ...tableImports(catalogue, MODULE),
    constant('withoutDetails', 'Registry', '/* @__PURE__ */ createTableRegistry(table)'),
    constant('registry', 'Registry', WITH_DETAILS),
    ...boundFunctions(catalogue, 'registry', 'withoutDetails'),
    ...types,
    ...classExports(catalogue, MODULE),
    functionTypeExports(MODULE),
  ]);
}

/** Stands in for api/functions, of which the codes and the commands need only the registry. */
export function registryFile(catalogue: Catalogue): string {
  return print([...tableImports(catalogue, '../'), exportedConstant('registry', 'Registry', WITH_DETAILS)]);
}

const WITH_DETAILS = '/* @__PURE__ */ createTableRegistry(table, details)';

/** Declares `table` and `details`. */
function tableImports({ dimensions }: Catalogue, root: string): string[] {
  const names = [...dimensions.keys()];
  const list = (member: string): string => `[${names.map((name) => `${namespaceOf(name)}.${member}`).join(', ')}]`;
  return [
    importing(`${root}../generator/package/table`, ['createTableRegistry']),
    ...names.map((name) => importingAll(`${root}tables/${fileOf(name)}`, namespaceOf(name))),
    constant('table', 'DimensionTable[]', list('table')),
    constant('details', 'DimensionDetails[]', list('details')),
  ];
}
