import { existsSync } from 'node:fs';

export const FORMATS = ['ts', 'js', 'cjs'] as const;
export const IMPORT_EXTENSIONS = ['js', 'ts', 'none'] as const;
export const DEFAULT_PATH: string = 'units';
export const DEFAULT_OUT: string = 'generated';

export interface GenerateOptions {
  /** YAML files, and folders to search for them. By default `units`. */
  readonly paths?: readonly string[] | undefined;
  /** The folder to write. By default `generated`. */
  readonly out?: string | undefined;
  /** Built-in dimensions to add to the module. */
  readonly include?: readonly string[] | 'all' | undefined;
  /** The languages to write a pack for, as `locales/<tag>`. */
  readonly locales?: readonly string[] | undefined;
  /** Compare with the folder and write nothing; each difference is an error. */
  readonly check?: boolean | undefined;
  /** `js` gives ES modules with declarations, and `cjs` CommonJS. By default `ts`. */
  readonly format?: (typeof FORMATS)[number] | undefined;
  /** How the module's files import each other. By default as the nearest tsconfig.json needs, or else `js`. */
  readonly importExtension?: (typeof IMPORT_EXTENSIONS)[number] | undefined;
}

/** What is wrong with options, which may come from untyped code. */
export function optionsProblem(options: GenerateOptions): string | undefined {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return 'the options must be an object';
  const {
    paths = [],
    out = DEFAULT_OUT,
    include = [],
    locales = [],
    check: _,
    format = 'ts',
    importExtension = 'js',
    ...others
  } = options;
  const isList = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');
  const [unknown] = Object.keys(others);
  if (unknown)
    return `unknown option ${unknown}; the options are paths, out, include, locales, check, format and importExtension`;
  if (!isList(paths)) return 'paths must be an array of strings';
  if (typeof out !== 'string' || !out) return 'out must name a folder';
  if (include !== 'all' && !isList(include)) return "include must be an array of dimension names, or 'all'";
  if (!isList(locales)) return 'locales must be an array of language tags';
  if (!FORMATS.includes(format)) return `format must be one of ${FORMATS.join(', ')}`;
  if (!IMPORT_EXTENSIONS.includes(importExtension))
    return `importExtension must be one of ${IMPORT_EXTENSIONS.join(', ')}`;
  return format !== 'ts' && importExtension === 'ts' ? 'JavaScript output cannot import .ts files' : undefined;
}

/** What to read. A module of built-in dimensions alone needs no `units` folder. */
export function inputsOf({
  paths,
  include = [],
}: GenerateOptions): [paths: readonly string[], include: readonly string[]] {
  return [
    paths ?? (include.length && !existsSync(DEFAULT_PATH) ? [] : [DEFAULT_PATH]),
    include === 'all' ? ['all'] : include,
  ];
}
