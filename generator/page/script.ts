import { posix } from 'node:path';
import type * as Morph from 'ts-morph';
import { ts } from '../emit/ts-morph.js';

/** A file as CommonJS, and the path behind each of its specifiers. */
interface Compiled {
  readonly code: string;
  readonly imports: ReadonlyMap<string, string>;
}

const LOADER = `const loaded = new Map();
function load(path) {
  if (!loaded.has(path)) {
    const [imports, run] = files[path];
    loaded.set(path, {});
    run(loaded.get(path), (specifier) => load(imports[specifier]));
  }
  return loaded.get(path);
}`;

/**
 * Joins the TypeScript files that `entry` reaches into one script that can stand inside a `script` element.
 * A page opened from disk cannot import modules, and the installed package has a compiler but no bundler.
 */
export function inlineScript(sources: ReadonlyMap<string, string>, entry: string): string {
  const paths = new Set([entry]);
  const files: string[] = [];
  for (const path of paths) {
    const text = sources.get(path);
    if (text === undefined) throw new Error(`the page's script lacks ${path}`);
    const { code, imports } = compile(path, text);
    for (const imported of imports.values()) paths.add(imported);
    const links = JSON.stringify(Object.fromEntries(imports));
    files.push(`${JSON.stringify(path)}: [${links}, (exports, require) => {\n${code}}]`);
  }
  const script = `(() => {\nconst files = {\n${files.join(',\n')}\n};\n${LOADER}\nload(${JSON.stringify(entry)});\n})();`;
  // HTML acts on these even inside a string, which is the only place where they can be.
  return script.replace(/<(?=\/?script|!--)/gi, '\\x3c');
}

function compile(path: string, text: string): Compiled {
  const imports = new Map<string, string>();
  const noteImports = (file: Morph.ts.SourceFile): Morph.ts.SourceFile => {
    for (const specifier of file.statements.flatMap(specifiersOf))
      imports.set(specifier, posix.join(posix.dirname(path), specifier.replace(/\.js$/, '.ts')));
    return file;
  };
  const { outputText } = ts.transpileModule(text, {
    fileName: path,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.CommonJS,
      newLine: ts.NewLineKind.LineFeed,
      removeComments: true,
    },
    transformers: { before: [() => noteImports] },
  });
  return { code: outputText, imports };
}

function specifiersOf(statement: Morph.ts.Statement): string[] {
  if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return [];
  const { moduleSpecifier } = statement;
  const isTypeOnly = ts.isImportDeclaration(statement) ? statement.importClause?.isTypeOnly : statement.isTypeOnly;
  return !isTypeOnly && moduleSpecifier && ts.isStringLiteral(moduleSpecifier) ? [moduleSpecifier.text] : [];
}
