import { ts } from './ts-morph.js';

/** Gives another extension, such as `.ts` or none, to each relative import of a `.js` file. */
export function relink(code: string, extension: string): string {
  let result = '';
  let done = 0;
  for (const { fileName, pos } of relativeImports(code)) {
    // `pos` is that of the opening quote.
    const end = pos + 1 + fileName.length;
    result += code.slice(done, end - '.js'.length) + extension;
    done = end;
  }
  return result + code.slice(done);
}

/** Of TypeScript, declarations, ES modules or CommonJS. */
export function relativeImports(code: string): { readonly fileName: string; readonly pos: number }[] {
  return ts.preProcessFile(code, true, true).importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName));
}
