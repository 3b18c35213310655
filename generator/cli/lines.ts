import { MAX_LENGTH } from '../runtime/lookup/expression.js';

/**
 * The lines of a stream, a chunk's worth at a time. A line is cut just past the longest that can be parsed,
 * so memory stays constant even if the input has no line breaks.
 */
export async function* readLines(stream: AsyncIterable<Uint8Array>): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let pending = '';
  for await (const chunk of stream) {
    // Windows PowerShell redirects to UTF-16.
    decoder ??= new TextDecoder(chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8');
    // A CR at the end of a chunk may be half of a CRLF, and waits for the next.
    const lines = (pending + decoder.decode(chunk, { stream: true })).split(/\r?\n|\r(?!$)/);
    const last = lines.pop() as string;
    pending = last.length > MAX_LENGTH + 1 ? last.slice(0, MAX_LENGTH + 1) + last.slice(-1) : last;
    yield lines;
  }
  pending += decoder?.decode() ?? '';
  if (pending) yield [pending];
}
