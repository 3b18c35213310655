import { classesAsCalls } from './classes-as-calls.js';
import { Project, ts } from './ts-morph.js';

/** Compiles the TypeScript files to JavaScript and declarations, so that one emitter serves both formats. */
export function toJavaScript(files: ReadonlyMap<string, string>, format: 'js' | 'cjs'): Map<string, string> {
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2020,
      // Every export states its type, so each file is compiled alone and needs neither the others nor a library.
      noLib: true,
      noResolve: true,
      isolatedModules: true,
      module: format === 'js' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      newLine: ts.NewLineKind.LineFeed,
      declaration: true,
      noCheck: true,
      strict: true,
    },
  });
  for (const [path, text] of files) project.createSourceFile(`/${path}`, text);
  return new Map(
    project
      .emitToMemory({ customTransformers: { before: format === 'js' ? [classesAsCalls] : [] } })
      .getFiles()
      .map(({ filePath, text }) => [filePath.slice(1), text]),
  );
}
