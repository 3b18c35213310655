import { detectEncoding } from '../read/encoding.js';
import { MAX_LENGTH } from '../runtime/lookup/expressions/grammar.js';

/** Enough to tell the encoding by, and no more than the shortest line that someone may be waiting on. */
const OPENING_BYTES = 4;

/**
 * The lines of a stream, a chunk's worth at a time. A line is cut just past the longest that can be parsed,
 * so memory stays constant even if the input has no line breaks.
 */
export async function* readLines(stream: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let pending = '';
  for await (const text of decoded(stream)) {
    // A CR at the end of a chunk may be half of a CRLF, and waits for the next.
    const lines = (pending + text).split(/\r{0,2}\n|\r(?!\r?$)/);
    pending = shortened(lines.pop() ?? '');
    yield lines;
  }
  // DOS tools end a file with Ctrl-Z.
  const last = (pending.endsWith('\x1a') ? pending.slice(0, -1) : pending).split('\r');
  // What follows the last line break is no line if it is empty.
  yield last.at(-1) ? last : last.slice(0, -1);
}

/** Still too long if it was, still not blank if it was not, and with the same end. */
function shortened(line: string): string {
  const rest = line.slice(MAX_LENGTH + 1, -2);
  return rest ? line.slice(0, MAX_LENGTH + 1) + rest.trim().charAt(0) + line.slice(-2) : line;
}

async function* decoded(stream: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let opening = Buffer.alloc(0);
  for await (const chunk of stream) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    opening = Buffer.concat([opening, chunk]);
    if (opening.length < OPENING_BYTES) continue;
    decoder = new TextDecoder(detectEncoding(opening));
    yield decoder.decode(opening, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder(detectEncoding(opening)).decode(opening);
}
