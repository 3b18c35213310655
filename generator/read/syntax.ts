import { type Document, type ParsedNode, parseAllDocuments, type YAMLError } from 'yaml';
import { locate, type Problems, type Source } from '../diagnostics/problems.js';

/** The root of each document that has one; undefined if the file is not YAML. */
export function parseYaml(source: Source, problems: Problems): ParsedNode[] | undefined {
  const odd = /^ *([\u00a0\u2000-\u200b\u202f\u3000])[^\S\n]*[^\s#]/m.exec(source.text);
  if (odd) {
    const place = { source, start: odd.index + odd[0].indexOf(odd[1] as string), length: 1 };
    return problems.error(
      place,
      'this line is indented with a no-break or other special space',
      'indent with ordinary spaces',
    );
  }
  let documents: readonly Document.Parsed[];
  try {
    // The failsafe schema keeps every scalar as text: `no` stays a word and a number keeps its digits.
    // The library's own search for repeated keys takes quadratic time.
    documents = parseAllDocuments(source.text, {
      schema: 'failsafe',
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: 'silent',
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return problems.error({ source, start: 0, length: 1 }, 'the YAML is nested too deeply');
  }
  // What follows a syntax error is mostly its echo, so each document reports its first.
  const errors = documents.flatMap((document) => [...document.errors].sort((a, b) => a.pos[0] - b.pos[0]).slice(0, 1));
  for (const error of errors) report(source, error, problems);
  return errors.length ? undefined : documents.flatMap(({ contents }) => (contents ? [contents] : []));
}

function report(source: Source, error: YAMLError, problems: Problems): void {
  const start = Math.min(error.pos[0], Math.max(0, source.text.trimEnd().length - 1));
  const place = { source, start, length: error.pos[1] - error.pos[0] };
  if (error.code === 'TAB_AS_INDENT')
    problems.error(place, 'a tab is used as indentation', 'YAML is indented with spaces');
  else if (error.code === 'RESOURCE_EXHAUSTION') problems.error(place, 'the YAML is nested too deeply');
  else problems.error(place, `invalid YAML: ${error.message}`, hintFor(error, locate(place).excerpt));
}

function hintFor({ code, message }: YAMLError, line: string): string {
  if (/^\s*```/.test(line)) return 'remove the Markdown fence';
  if (/:[^\S \t]/.test(line)) return 'the colon is followed by a no-break or other special space; type an ordinary one';
  if (/quote/.test(message)) return `close the quote; a quote mark as a symbol is written '"' or "'"`;
  if (code === 'BAD_INDENT' && /Flow/.test(message)) return 'a bracket or brace above is not closed';
  if (code === 'BAD_INDENT') return 'line this up with the keys beside it';
  if (code === 'BAD_SCALAR_START') return 'put quotes around the text';
  return 'check the indentation, and put quotes around text that holds ": " or starts with a punctuation mark';
}
