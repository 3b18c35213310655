import type { Catalogue, ResolvedDimension } from '../resolve/catalogue.js';
import { dimensionEntry } from '../resolve/dimension-entry.js';
import { BINDING_IMPORTS, boundFunctions } from './bindings.js';
import { fileOf, type Module, namespaceOf } from './layout.js';
import { Code, prettyLiteral } from './literals.js';
import { SPELLING_TYPE_IMPORTS, spellingTypes } from './spelling-types.js';
import { constant, exportedConstant, importing, importingAll } from './statements.js';

/** The type checker gives up on the common type of a thousand classes, so a longer list is written as a tuple. */
const MAX_PLAIN_LIST = 500;

/** The functions that take spellings, bound to the classes. No class refers to it, so classes bundle without it. */
export function apiFile(catalogue: Catalogue): Module {
  const dimensions = [...catalogue.dimensions.values()];
  const imports = [
    ...BINDING_IMPORTS,
    'createRegistry',
    'type DimensionEntry',
    'type Registry',
    ...SPELLING_TYPE_IMPORTS,
  ];
  const entries = prettyLiteral(dimensions.map(entryOfClasses));
  return {
    path: 'api/functions',
    origin: 'all definitions',
    statements: [
      importing('../runtime/functions', imports),
      ...dimensions.map(({ name }) => importingAll(`../${fileOf(name)}`, namespaceOf(name))),
      constant('catalogue', 'readonly DimensionEntry[]', entries, 'Every dimension, with its classes.'),
      exportedConstant(
        'registry',
        'Registry',
        '/* @__PURE__ */ createRegistry(catalogue)',
        'Finds a unit by its spelling.',
      ),
      ...boundFunctions(catalogue, 'registry', 'registry'),
      ...spellingTypes(catalogue),
    ],
  };
}

function entryOfClasses(dimension: ResolvedDimension): object {
  const namespace = namespaceOf(dimension.name);
  const entry = dimensionEntry(dimension, ({ id }) => new Code(`${namespace}.${id}`));
  return entry.units.length > MAX_PLAIN_LIST
    ? { ...entry, units: new Code(`${prettyLiteral(entry.units)} as const`) }
    : entry;
}
