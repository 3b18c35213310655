import { entryLiteral } from '../emit/catalogue-file.js';
import { importBases } from '../emit/dimension-file.js';
import { fileOf } from '../emit/layout.js';
import { quote } from '../emit/literals.js';
import { print } from '../emit/print.js';
import { basesIn, detailsLiteral, prefixConstant, prefixesIn, tableLiteral } from '../emit/table-file.js';
import { rowsOf, wholeRow } from '../emit/table-rows.js';
import type { Catalogue, ResolvedDimension } from '../resolve/catalogue.js';

/** The text of TypeScript files, by their paths from the package's root without an extension. */
export type Sources = Record<string, string>;

/**
 * In the package, a class is made by a call from its row. It has the same name, base and members as the one in
 * generated/, takes about half the bytes in a bundle, and loads several times as fast as a class with static fields.
 */
export function packedDimension(dimension: ResolvedDimension): Sources {
  const file = fileOf(dimension.name);
  const whole = dimension.units.map((unit) => wholeRow(unit, dimension));
  const classes = dimension.units.map(({ id }, position) => {
    const standard = position ? dimension.standard.id : quote(dimension.name);
    return `export const ${id} = /* @__PURE__ */ unitClass(${whole[position]?.text}, ${standard});`;
  });
  const rows = rowsOf(dimension);
  const prefixes = prefixesIn(rows).map(({ name }) => name);
  return {
    [`generated/${file}`]: [
      print(importBases(basesIn(whole), (path) => `./${path}.js`)),
      "import { unitClass } from './build/unit-class.js';",
      ...classes,
    ].join('\n'),
    [`generated/data/${file}`]: [
      print(importBases(basesIn(rows), (path) => `../${path}.js`)),
      `import { ${prefixes.join(', ')} } from '../build/prefixes.js';`,
      `import * as units from '../${file}.js';`,
      `export const catalogue = ${entryLiteral(dimension, 'units.')};`,
      `export const table = ${tableLiteral(dimension, rows)};`,
      `export const details = ${detailsLiteral(dimension)};`,
    ].join('\n'),
  };
}

export function packedPrefixes({ dimensions }: Catalogue): string {
  const prefixes = prefixesIn([...dimensions.values()].flatMap(rowsOf));
  return print(prefixes.map((prefix) => ({ ...prefixConstant(prefix), isExported: true })));
}

/** Stands in for both api/catalogue and api/table. `root` is the way from it to generated/. */
export function packedLists({ dimensions }: Catalogue, root: string): string {
  const files = [...dimensions.keys()].map(fileOf);
  const list = (name: string): string => `export const ${name} = [${files.map((_, at) => `data${at}.${name}`)}];`;
  return [
    ...files.map((file, at) => `import * as data${at} from '${root}/data/${file}.js';`),
    ...['catalogue', 'table', 'details'].map(list),
  ].join('\n');
}
