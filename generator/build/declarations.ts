import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { ts } from '../emit/ts-morph.js';

const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])(\.[\w./-]+)\.js(?=['"])/g;

export function declarationsOf(source: string): string {
  return ts.transpileDeclaration(source, { compilerOptions: { newLine: ts.NewLineKind.LineFeed } }).outputText;
}

/** A file at `path` that has the exports of `target`, as JavaScript or as its declarations. Both are in `dist`. */
export function reexport(dist: string, path: string, target: string): string {
  const from = `from '${posix.relative(posix.dirname(path), target)}.js';\n`;
  const hasDefault = /^export default /m.test(readFileSync(join(dist, `${target}.d.ts`), 'utf8'));
  return `export * ${from}${hasDefault ? `export { default } ${from}` : ''}`;
}

/** Copies the declarations that the entry points lead to as CommonJS, and gives their paths without the extension. */
export function copyAsCommonJs(dist: string, entries: readonly string[]): Set<string> {
  const reached = new Set(entries);
  for (const path of reached) {
    const text = readFileSync(join(dist, `${path}.d.ts`), 'utf8').replace(RELATIVE_IMPORT, (_, target: string) => {
      reached.add(posix.join(path, '..', target));
      return `${target}.cjs`;
    });
    writeFileSync(join(dist, `${path}.d.cts`), text);
  }
  return reached;
}
