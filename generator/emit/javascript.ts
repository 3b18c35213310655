import { Project, ts } from './ts-morph.js';

/** Compiles the TypeScript files to JavaScript and declarations, so that one emitter serves both formats. */
export function toJavaScript(files: ReadonlyMap<string, string>): Map<string, string> {
  const project = new Project({
    useInMemoryFileSystem: true,
    compilerOptions: {
      // ES2022 keeps static members inside their class, where a bundler can drop them with it.
      target: ts.ScriptTarget.ES2022,
      lib: ['lib.es2020.d.ts'],
      module: ts.ModuleKind.ESNext,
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
      .emitToMemory()
      .getFiles()
      .map(({ filePath, text }) => [filePath.slice(1), text]),
  );
}
