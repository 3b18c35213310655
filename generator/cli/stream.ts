import { printable } from '../diagnostics/printable.js';
import { MAX_LENGTH } from '../runtime/lookup/expressions/grammar.js';
import { UnitError } from '../runtime/unit-error.js';
import { readLines } from './lines.js';
import { write } from './output.js';
import { BAD_INPUT, DONE } from './status.js';

/**
 * Prints the answer to each line of standard input. A bad line is reported by number, and the rest go on.
 * With `keepsRows`, a blank or bad line gets an empty one, so that the output can be pasted beside the input.
 */
export async function answerLines(answer: (line: string) => string, keepsRows: boolean): Promise<number> {
  let status = DONE;
  let number = 0;
  for await (const lines of readLines(process.stdin)) {
    let results = '';
    let errors = '';
    for (const line of lines) {
      number++;
      let result: string | undefined;
      try {
        if (line.trim()) result = answer(checkLength(line));
      } catch (error) {
        if (!(error instanceof UnitError)) throw error;
        const cause = line.includes('\ufffd') ? 'it is not UTF-8. Save the input as UTF-8' : error.message;
        errors += `line ${number}: ${printable(cause)}\n`;
        status = BAD_INPUT;
      }
      if (result !== undefined || keepsRows) results += `${result ?? ''}\n`;
    }
    // A closed pipe ends the process during the write, with the status so far.
    process.exitCode = status;
    await Promise.all([write(process.stdout, results), write(process.stderr, errors)]);
  }
  return status;
}

/** A longer line has been cut, and what is left of it must not be answered. */
function checkLength(line: string): string {
  if (line.length > MAX_LENGTH) throw new UnitError('invalid-quantity', `It is longer than ${MAX_LENGTH} characters`);
  return line;
}
