import type { Meaning } from '../../lookup/loose/meaning.js';
import type { Source } from '../text/source.js';
import type { Request } from './request.js';

/** One text being read for one request. */
export interface Scan extends Request {
  readonly source: Source;
  /** What each unit's text was found to mean. Cutting the text tries some of them several times. */
  readonly meanings: Map<string, Meaning>;
}

export function scanOf(request: Request, source: Source): Scan {
  return { ...request, source, meanings: new Map() };
}
