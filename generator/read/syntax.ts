import { Composer, type ParsedNode, type YAMLError } from 'yaml';
import { TOTALS } from '../diagnostics/limits.js';
import { locate, type Place, type Problems, type Source } from '../diagnostics/problems.js';
import { syntaxTokens } from './lexemes.js';

/** The root of each document that has one; undefined if the file is not YAML. */
export function parseYaml(source: Source, problems: Problems): ParsedNode[] | undefined {
  const before = problems.errorCount;
  const roots: ParsedNode[] = [];
  const errors: YAMLError[] = [];
  // The failsafe schema keeps every scalar as text: `no` stays a word and a number keeps its digits.
  // The library's own search for repeated keys takes quadratic time.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
  withoutStackTraces(() => {
    for (const document of composer.compose(syntaxTokens(source, problems))) {
      problems.spend(TOTALS.documents, 1, { source, start: document.range[0], length: 1 });
      // What follows a syntax error is mostly its echo, so each document reports its first.
      const [first] = document.errors.sort((a, b) => a.pos[0] - b.pos[0]);
      if (first) errors.push(first);
      if (document.contents) roots.push(document.contents);
    }
  });
  if (problems.errorCount > before) return undefined;
  const lastCharacter = Math.max(0, source.text.trimEnd().length - 1);
  for (const error of errors) {
    const [start, end] = error.pos;
    report(error, { source, start: Math.min(start, lastCharacter), length: end - start }, problems);
  }
  return errors.length ? undefined : roots;
}

/** The library makes an `Error` for every fault, and a file can have one at every token. */
function withoutStackTraces(work: () => void): void {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function report(error: YAMLError, place: Place, problems: Problems): void {
  if (error.code === 'TAB_AS_INDENT')
    problems.error(place, 'a tab is used as indentation', 'YAML is indented with spaces');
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
