import { dimensionsFor } from '../../lookup/preferences/usages.js';
import { standardOf } from '../../lookup/registry/registry.js';
import { UnitError } from '../../unit-error.js';
import { attempt } from '../text/source.js';
import type { Request } from './request.js';
/** With a usage and no dimension, the usage's dimensions are tried first: for cooking, `2 c` is cups and no speed. */
export function inUsage<T>(request: Request, read: (request: Request) => T): T {
  const { index, context, usage } = request;
  const likely = usage === undefined || context.length ? [] : dimensionsFor(index, usage).map(standardOf);
  if (!likely.length) return read(request);
  const result = attempt(() => read({ ...request, context: likely, isGuessed: true }));
  if (!(result instanceof UnitError)) return result;
  if (result.code === 'ambiguous-unit') throw result;
  return read(request);
}
