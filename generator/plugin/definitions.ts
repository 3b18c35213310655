import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { printable } from '../diagnostics/printable.js';
import type { Diagnostic } from '../diagnostics/problems.js';
import { generateModule } from '../pipeline/generate.js';
import { DEFAULT_OUT, DEFAULT_PATH, type GenerateOptions } from '../pipeline/options.js';
import { sizeLines } from '../pipeline/sizes.js';
import { findFiles, fingerprint } from '../read/find-files.js';
import type { Catalogue } from '../resolve/catalogue.js';

/** What came of the last run of the generator. */
export interface Generation {
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** The files that this run wrote or removed, and the sizes of the user's units in them. Both are empty if it did nothing. */
  readonly touched: readonly string[];
  readonly sizes: readonly string[];
  /** Set if the output folder holds this catalogue's module. */
  readonly catalogue?: Catalogue | undefined;
}

/** A project's YAML and the module that is made from it. All paths are absolute. */
export interface Definitions {
  readonly paths: readonly string[];
  readonly out: string;
  readonly isTypeScript: boolean;
  readonly classesOnly: boolean;
  /** The YAML files that there are now. */
  files(): string[];
  /** Generates, unless nothing has changed since a run without errors. Calls take turns. */
  refresh(): Promise<Generation>;
  /** Waits for any run that has begun. */
  current(): Promise<Generation>;
}

export const NOTHING: Generation = { errors: [], warnings: [], touched: [], sizes: [] };

export function createDefinitions(options: GenerateOptions, root: string): Definitions {
  const paths = (options.paths ?? [DEFAULT_PATH]).map((path) => resolve(root, path));
  const out = resolve(root, options.out ?? DEFAULT_OUT);
  const files = (): string[] => findFiles(paths).files.map(({ path }) => path);
  // Errors name a file as the command would.
  const shown = (path: string): string => relative('.', path) || '.';
  let generated: string | undefined;
  let latest = Promise.resolve(NOTHING);

  const run = async (last: Generation): Promise<Generation> => {
    const state = fingerprint(paths);
    if (last.catalogue && state === generated && existsSync(join(out, 'runtime')))
      return { ...last, touched: [], sizes: [] };
    generated = state;
    const inputs = options.paths || files().length ? paths : [];
    if (!inputs.length && !options.include?.length) return NOTHING;
    const { result, catalogue } = await generateModule({ ...options, paths: inputs.map(shown), out: shown(out) });
    const those = (severity: string): Diagnostic[] => result.diagnostics.filter((each) => each.severity === severity);
    const { missing, changed, leftOver } = result.changes;
    const touched = [...missing, ...changed, ...leftOver].map((path) => join(out, path));
    const sizes = catalogue ? sizeLines(catalogue, result.changes).map(printable) : [];
    return { errors: those('error'), warnings: those('warning'), touched, sizes, catalogue };
  };

  return {
    paths,
    out,
    isTypeScript: (options.format ?? 'ts') === 'ts',
    classesOnly: !!options.classesOnly,
    files,
    refresh: () => {
      latest = latest.catch(() => NOTHING).then(run);
      return latest;
    },
    current: () => latest,
  };
}

/** The sizes as one message for a bundler's log; undefined if there are none. */
export function sizesMessage({ sizes }: Generation): string | undefined {
  return sizes.length ? ['Generated these units:', ...sizes].join('\n') : undefined;
}
