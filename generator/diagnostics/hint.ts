import { suggest } from '../runtime/suggest.js';
import type { Problems } from './problems.js';

/** Each suggestion searches every candidate, so a run with thousands of errors stops offering them. */
export function offersHints(problems: Problems): boolean {
  return problems.errorCount < 200;
}

export function didYouMean(problems: Problems, word: string, candidates: () => Iterable<string>): string | undefined {
  const close = offersHints(problems) ? suggest(word, candidates()) : undefined;
  return close && `did you mean ${close}?`;
}

/** The cause of a failed file operation, without Node's error code and call. */
export function reason(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
