import { posix } from 'node:path';
import type { StatementStructures } from 'ts-morph';
import { functionsFile } from '../emit/functions-file.js';
import { indexFile } from '../emit/index-file.js';
import type { Link } from '../emit/layout.js';
import { print } from '../emit/print.js';
import { spellingsFile } from '../emit/spellings-file.js';
import { StructureKind } from '../emit/ts-morph.js';
import type { Catalogue } from '../resolve/catalogue.js';

const SAME_FILE = '.';

/**
 * The index, functions and spellings that a module of these dimensions alone would have, as one file of entries/.
 * It takes its classes and its runtime from the whole module.
 */
export function partialEntry(name: string, catalogue: Catalogue): string {
  const linkFrom =
    (folder: string): Link =>
    (relative) => {
      const path = posix.join(folder, relative);
      if (path === 'api/functions' || path === 'api/spellings') return SAME_FILE;
      return path === 'api/catalogue' || path === 'api/table' ? `./lists/${name}.js` : `../generated/${path}.js`;
    };
  const statements = [
    ...spellingsFile(catalogue, linkFrom('api')).statements.map(unexported),
    ...functionsFile(catalogue, linkFrom('api')).statements,
    ...indexFile(catalogue, linkFrom('.')).statements,
  ];
  return print(statements.flatMap(withinFile));
}

function unexported(statement: StatementStructures): StatementStructures {
  return 'isExported' in statement ? { ...statement, isExported: false } : statement;
}

/** What was imported from a part is now at hand, and what was exported from it by name is exported from here. */
function withinFile(statement: StatementStructures): StatementStructures[] {
  if (!('moduleSpecifier' in statement) || statement.moduleSpecifier !== SAME_FILE) return [statement];
  if (statement.kind !== StructureKind.ExportDeclaration || !statement.namedExports?.length) return [];
  const { moduleSpecifier: _, ...local } = statement;
  return [local];
}
