import { CST, Lexer, Parser } from 'yaml';
import { MAX_DEPTH, TOTALS } from '../diagnostics/limits.js';
import type { Place, Problems, Source } from '../diagnostics/problems.js';

/** A line that a special space indents, and that goes on as a key, an item or other YAML would. */
const ODD_INDENT = /^( *)[\u00a0\u2000-\u200b\u202f\u3000](?=[^\S\n]*(?:[-?[\]{}'"&*!|>]|[^\s#].*:(?:\s|$)))/gm;

/** The lexer's own signals, which stand for no text unless the file has that very character. */
const SIGNALS: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];

/**
 * The library's syntax tokens, a document at a time. It needs hundreds of bytes for each lexeme, so they are counted
 * on their way in. The tokens end early at a fault that is reported here.
 */
export function* syntaxTokens(source: Source, problems: Problems): Generator<CST.Token> {
  const parser = new Parser();
  const oddIndents = source.text.matchAll(ODD_INDENT);
  const nextOddIndent = (): number => {
    const match = oddIndents.next().value;
    return match ? match.index + match[0].length - 1 : Infinity;
  };
  let oddIndent = nextOddIndent();
  for (const lexeme of new Lexer().lex(source.text)) {
    if (!SIGNALS.includes(lexeme) || source.text.startsWith(lexeme, parser.offset)) {
      const place: Place = { source, start: parser.offset, length: lexeme.length };
      const type = parser.stack.at(-1)?.type === 'block-scalar' ? 'block-scalar' : CST.tokenType(lexeme);
      count(lexeme, type, place, problems);
      for (; oddIndent < place.start + place.length; oddIndent = nextOddIndent()) {
        if (type === 'block-scalar' || type?.endsWith('quoted-scalar')) continue;
        const message = 'this line is indented with a no-break or other special space';
        problems.error({ source, start: oddIndent, length: 1 }, message, 'indent with ordinary spaces');
        return;
      }
      // Beside the levels, the stack holds the document and a scalar. The tree checks the exact depth.
      if (parser.stack.length > 2 * MAX_DEPTH) {
        problems.error(place, 'the YAML is nested too deeply');
        return;
      }
    }
    yield* parser.next(lexeme);
  }
  yield* parser.end();
}

function count(lexeme: string, type: string | null, place: Place, problems: Problems): void {
  problems.spend(TOTALS.tokens, 1, place);
  if (lexeme.startsWith('%TAG')) problems.spend(TOTALS.directives, 1, place);
  // The library builds a quoted text letter by letter, so one that cannot fit is refused before that.
  if (type === 'double-quoted-scalar' && lexeme.length > TOTALS.characters.most)
    problems.spend(TOTALS.characters, lexeme.length, place);
}
