import { memoize } from '../cache.js';
import type { Index } from '../lookup/registry/registry.js';
import { viaKey } from '../lookup/via/links.js';
import { localeKey } from '../pack.js';
import { type Parsed, readFully } from './full-reader.js';
import { createReader, type Reader, readQuickly } from './quick/quick-reader.js';
import { optionsIn, requestFor, requestWithin } from './request/request.js';
/** For the arguments of `parse`. */
export const prepareReader: (index: Index, to: unknown, options: unknown) => Reader = /* @__PURE__ */ memoize(
  (index: Index, to: unknown, options: unknown) => createReader(requestFor(index, to, options)),
  { keysOf: (index, to, options) => [index, parseKeys(options), to] },
);

/** For the arguments of `parseQuantity`, which keeps the text's own unit. */
export const prepareQuantityReader: (index: Index, options: unknown) => Reader = /* @__PURE__ */ memoize(
  (index: Index, options: unknown) => createReader(requestWithin(index, options)),
  { keysOf: (index, options) => [index, parseKeys(options)] },
);

export function readText(reader: Reader, text: unknown): Parsed {
  return readQuickly(reader, text) ?? readFully(reader.request, text);
}

/** Every option, as keys of a cache. */
function parseKeys(given: unknown): unknown {
  if (given === undefined) return undefined;
  const { locale, defaultUnit, among, system, usage, via, dimension } = optionsIn(given);
  return [viaKey(via), among, system, usage, localeKey(locale), defaultUnit, dimension];
}
