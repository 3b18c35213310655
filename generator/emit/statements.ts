import type { StatementStructures } from 'ts-morph';
import { printStructure } from './ts-morph.js';

/** Classes and types are ts-morph structures. Imports and constants are text, which ts-morph would indent wrongly. */
export type Statement = StatementStructures | string;

/** `path` has no extension. A name may start with `type`. */
export function importing(path: string, names: readonly string[]): string {
  return `import ${nameList(names)} from '${path}.js';`;
}

export function importingAll(path: string, namespace: string): string {
  return `import * as ${namespace} from '${path}.js';`;
}

/** Without a path the names are the file's own, and without names it exports all that the path does. */
export function exporting(path: string | undefined, names?: readonly string[]): string {
  return `export ${names ? nameList(names) : '*'}${path ? ` from '${path}.js'` : ''};`;
}

export function asTypes(names: readonly string[]): string[] {
  return names.map((name) => `type ${name}`);
}

/** A list of types alone is marked as a whole, so that it leaves nothing behind in JavaScript. */
function nameList(names: readonly string[]): string {
  const isTypeOnly = names.every((name) => name.startsWith('type '));
  const bare = names.map((name) => (isTypeOnly ? name.slice('type '.length) : name));
  const list =
    bare.join(', ').length > 70 ? `{\n${bare.map((name) => `  ${name},\n`).join('')}}` : `{ ${bare.join(', ')} }`;
  return isTypeOnly ? `type ${list}` : list;
}

export function constant(name: string, type: string, initializer: string, docs?: string): string {
  return `${docComment(docs)}const ${name}: ${type} = ${initializer};`;
}

export function exportedConstant(name: string, type: string, initializer: string, docs?: string): string {
  return `${docComment(docs)}export ${constant(name, type, initializer)}`;
}

function docComment(docs: string | undefined): string {
  if (!docs) return '';
  const lines = docs.trimEnd().split('\n');
  return lines.length > 1
    ? `/**\n${lines.map((line) => `${` * ${line}`.trimEnd()}\n`).join('')} */\n`
    : `/** ${lines[0]} */\n`;
}

/** Prints structures without making a source file of them, which would parse the text and take twice as long. */
export function print(statements: readonly Statement[]): string {
  const isLink = (statement: Statement | undefined): boolean =>
    typeof statement === 'string' && /^(import |export (type )?[{*])/.test(statement);
  return statements
    .map((statement, position) => {
      const joins = !position || (isLink(statement) && isLink(statements[position - 1]));
      const text =
        typeof statement === 'string'
          ? statement
          : printStructure(statement, { indentNumberOfSpaces: 2, useSingleQuote: true });
      return `${joins ? '' : '\n'}${text}\n`;
    })
    .join('');
}
