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

/** An editor's view of one file in a folder. The file is never written; each call gives it a new text. */
export function editor(folder: string, compilerOptions = {}) {
  const settings = { ...OPTIONS, ...ts.convertCompilerOptionsFromJson(compilerOptions, folder).options };
  const file = join(folder, 'edited.ts').replaceAll('\\', '/');
  let [text, version] = ['', 0];
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => settings,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? `${version}` : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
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
  const program = ts.createProgram([path], OPTIONS);
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  return exported.map(({ name }) => name).sort();
}
