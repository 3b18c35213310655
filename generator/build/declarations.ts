import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { relativeImports, relink } from '../emit/relink.js';
import { ts } from '../emit/ts-morph.js';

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
    const text = readFileSync(join(dist, `${path}.d.ts`), 'utf8');
    for (const { fileName } of relativeImports(text))
      reached.add(posix.join(path, '..', fileName.slice(0, -'.js'.length)));
    writeFileSync(join(dist, `${path}.d.cts`), relink(text, '.cjs'));
  }
  return reached;
}
