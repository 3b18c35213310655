import { join } from 'node:path';
import ts from 'typescript';

const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  lib: ['lib.es2020.d.ts'],
  target: ts.ScriptTarget.ES2020,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** Editors share the files that they have parsed, which is most of what making one costs. */
const documents = ts.createDocumentRegistry();
let version = 0;

/** An editor's view of one file in a folder. The file is never written; each call gives it a new text. */
export function editor(folder: string, compilerOptions = {}) {
  const settings = { ...OPTIONS, ...ts.convertCompilerOptionsFromJson(compilerOptions, folder).options };
  const file = join(folder, 'edited.ts').replaceAll('\\', '/');
  let text = '';
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => settings,
      getScriptFileNames: () => [file],
      getScriptVersion: (name) => `${name === file ? version : ts.sys.getModifiedTime(name)?.getTime()}`,
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    },
    documents,
  );
  const edit = (next: string) => {
    text = next;
    version++;
  };
  return {
    /** The compile errors of each line. */
    errors(lines: string[]) {
      edit(lines.join('\n'));
      const found = lines.map(() => []);
      for (const problem of [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)]) {
        found[problem.file.getLineAndCharacterOfPosition(problem.start).line].push(
          `TS${problem.code} ${ts.flattenDiagnosticMessageText(problem.messageText, ' ')}`,
        );
      }
      return found;
    },
    /** What is offered at the `‸` in the text. */
    completions(marked: string) {
      edit(marked.replace('‸', ''));
      return service.getCompletionsAtPosition(file, marked.indexOf('‸'), {})?.entries.map(({ name }) => name) ?? [];
    },
  };
}

/** The values and types that a declaration file exports. */
export function exportedNames(path: string) {
  return exportsOf(path)
    .exported.map(({ name }) => name)
    .sort();
}

/** For each type of options that a declaration file exports, the names of its options. */
export function optionNames(path: string): Record<string, string[]> {
  const { checker, exported } = exportsOf(path);
  const namesIn = (symbol) => {
    const declared = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(declared)).map(({ name }) => name);
  };
  const types = exported.filter(({ name }) => name.endsWith('Options'));
  return Object.fromEntries(types.map((symbol) => [symbol.name, namesIn(symbol).sort()]));
}

function exportsOf(path: string) {
  const program = ts.createProgram([path], OPTIONS);
  const checker = program.getTypeChecker();
  return { checker, exported: checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))) };
}
