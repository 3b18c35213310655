import { existsSync } from 'node:fs';

export const FORMATS = ['ts', 'js', 'cjs'] as const;
export const IMPORT_EXTENSIONS = ['js', 'ts', 'none'] as const;
export const DEFAULT_PATH: string = 'units';
export const DEFAULT_OUT: string = 'generated';

export type Format = (typeof FORMATS)[number];
export type ImportExtension = (typeof IMPORT_EXTENSIONS)[number];

export interface GenerateOptions {
  /** YAML files, and folders to search for them. By default `units`. */
  readonly paths?: readonly string[] | undefined;
  /** The folder to write. By default `generated`. */
  readonly out?: string | undefined;
  /** Built-in dimensions to add to the module. */
  readonly include?: readonly string[] | 'all' | undefined;
  /** The languages to write a pack for, as `locales/<tag>`. */
  readonly locales?: readonly string[] | undefined;
  /** Write only the classes and `converter`, and no function that takes a spelling. */
  readonly classesOnly?: boolean | undefined;
  /** Compare with the folder and write nothing; each difference is an error. */
  readonly check?: boolean | undefined;
  /** `js` gives ES modules with declarations, and `cjs` CommonJS. By default `ts`. */
  readonly format?: Format | undefined;
  /** How the module's files import each other. By default as the project around `out` needs. */
  readonly importExtension?: ImportExtension | undefined;
}

/** What is wrong with options, which may come from untyped code. */
export function optionsProblem(options: GenerateOptions): string | undefined {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return 'the options must be an object';
  const {
    paths = [],
    out = DEFAULT_OUT,
    include = [],
    locales = [],
    classesOnly = false,
    check: _,
    format = 'ts',
    importExtension = 'js',
    ...others
  } = options;
  const isList = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');
  const [unknown] = Object.keys(others);
  if (unknown)
    return `unknown option ${unknown}; the options are paths, out, include, locales, classesOnly, check, format and importExtension`;
  if (!isList(paths)) return 'paths must be an array of strings';
  if (typeof out !== 'string' || !out) return 'out must name a folder';
  if (include !== 'all' && !isList(include)) return "include must be an array of dimension names, or 'all'";
  if (!isList(locales)) return 'locales must be an array of language tags';
  if (typeof classesOnly !== 'boolean') return 'classesOnly must be true or false';
  if (classesOnly && locales.length) return 'a module of classes only has no function that takes a locale pack';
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
