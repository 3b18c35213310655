import type { StatementStructures } from 'ts-morph';
import { printStructure, StructureKind } from './ts-morph.js';

/** Prints structures without making a source file of them, which would parse the text and take twice as long. */
export function print(statements: readonly StatementStructures[]): string {
  return statements
    .map((statement, position) => {
      const joins =
        statement.kind === StructureKind.ImportDeclaration || statement.kind === StructureKind.ExportDeclaration;
      const text = printStructure(statement, { indentNumberOfSpaces: 2, useSingleQuote: true });
      return `${joins || !position ? '' : '\n'}${text}\n`;
    })
    .join('');
}
