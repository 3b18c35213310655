import { UnitError } from '../unit-error.js';
import type { Request } from './options.js';
import { attempt } from './source.js';

/** With a tag, the names of `Intl` are tried only on text that does not read without them, which so keeps its meaning. */
export function inLanguage<T>(request: Request, read: (request: Request) => T): T {
  if (!request.language || request.language.pack) return read(request);
  const first = attempt(() => read({ ...request, language: undefined }));
  return first instanceof UnitError ? read(request) : first;
}
