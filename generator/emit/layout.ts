import type { Statement } from './statements.js';

/** One TypeScript file of the module. */
export interface Module {
  /** Without the extension. */
  readonly path: string;
  /** What its header names as the source. */
  readonly origin: string;
  readonly statements: Statement[];
}

/** The name of a dimension's file. `index` is taken, and Windows reserves the device names. */
export function fileOf(dimension: string): string {
  return /^(index|con|prn|aux|nul|com\d|lpt\d)$/.test(dimension) ? `${dimension}_` : dimension;
}

/** What a dimension's file is imported as. It is never a reserved word, and never the same for two names. */
export function namespaceOf(dimension: string): string {
  return `${dimension.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()).replaceAll('-', '_')}Units`;
}
