import type { StatementStructures } from 'ts-morph';

export type ImportExtension = 'js' | 'ts' | 'none';

/** One TypeScript file of the module. */
export interface Module {
  /** Without the extension. */
  readonly path: string;
  /** What its header names as the source. */
  readonly origin: string;
  readonly statements: StatementStructures[];
}

/** Turns a relative path without an extension into an import specifier. */
export type Link = (path: string) => string;

export function linker(extension: ImportExtension): Link {
  return (path) => (extension === 'none' ? path : `${path}.${extension}`);
}

/** The name of a dimension's file. `index` is taken, and Windows reserves the device names. */
export function fileOf(dimension: string): string {
  return /^(index|con|prn|aux|nul|com\d|lpt\d)$/.test(dimension) ? `${dimension}_` : dimension;
}
