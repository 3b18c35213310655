import { UnitError } from '../../unit-error.js';
import { attempt } from '../text/source.js';
import type { Request } from './request.js';

/** A noun as German writes it. English has such a spelling only for a person's name. */
export const CAPITALISED: RegExp = /\p{Lu}\p{Ll}{3}/u;

/**
 * With a tag, the names of `Intl` are tried only on text that does not read without them, which so keeps its meaning.
 * But a capitalised word is the language's own before it is English in another case: `90 Grad` are no gradians.
 */
export function inLanguage<T>(request: Request, text: string, read: (request: Request) => T): T {
  if (!request.language || request.language.pack) return read(request);
  const own = CAPITALISED.test(text) ? attempt(() => read(request)) : undefined;
  if (own !== undefined && !(own instanceof UnitError)) return own;
  const english = attempt(() => read({ ...request, language: undefined }));
  return english instanceof UnitError ? read(request) : english;
}
