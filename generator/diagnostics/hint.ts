import { suggest } from '../runtime/suggest.js';
import type { Problems } from './problems.js';

export function didYouMean(problems: Problems, word: string, candidates: () => Iterable<string>): string | undefined {
  if (!problems.offersHints) return undefined;
  const all = [...candidates()];
  // Only candidates of about the word's length are compared with it, letter against letter.
  const alike = all.filter(({ length }) => Math.abs(length - word.length) <= 3);
  problems.hintSteps += all.length + alike.length * word.length ** 2;
  const close = problems.offersHints ? suggest(word, alike) : undefined;
  return close && `did you mean ${close}?`;
}
