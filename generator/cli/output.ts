import { printable } from '../diagnostics/printable.js';
import { reason } from '../diagnostics/reason.js';
import { BAD_INPUT } from './status.js';

/** Ends the process when its results cannot be written. Messages that cannot be written stop nothing. */
export function guardOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early, which is no failure.
    if (error.code !== 'EPIPE') {
      printError(`cannot write to standard output: ${reason(error)}`);
      process.exitCode = BAD_INPUT;
    }
    process.exit();
  });
  process.stderr.on('error', () => undefined);
}

export function printError(message: string): void {
  console.error(`error: ${printable(message)}`);
}

/** Settles when the text has left, so that a slow reader holds the writer back. */
export function write(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((done) => (text ? stream.write(text, () => done()) : done()));
}

/** JSON with the same value as `JSON.stringify` gives, and nothing in it that a terminal would act on. */
export function toJson(value: unknown, indent?: number): string {
  return printableLines(JSON.stringify(value, null, indent));
}

export function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}
