import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { parseTsconfig, type TsConfigJson } from 'get-tsconfig';
import { foldersFrom } from './folders-from.js';

export interface ImportChoice {
  readonly extension: 'js' | 'ts' | 'none';
  /** A clause that names the file that decided it. */
  readonly reason: string;
}

interface Manifest {
  readonly type?: string;
  readonly scripts?: Record<string, string>;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

/** These bundle all of a project's sources, and do not find `x.ts` under the name `x.js`. */
const FRAMEWORKS: readonly string[] = ['next', 'react-native', 'expo'];

/** How TypeScript files in `out` should import each other, by the nearest folder above it that can tell. */
export function chooseImports(out: string): ImportChoice {
  for (const folder of foldersFrom(out)) {
    const tsconfig = join(folder, 'tsconfig.json');
    const choice = existsSync(tsconfig) ? byTsconfig(tsconfig, out) : withoutTsconfig(folder);
    if (choice) return choice;
  }
  return { extension: 'js', reason: 'no tsconfig.json, deno.json or package.json asks for another' };
}

/** A Deno project needs no tsconfig.json, and Next.js writes one only when it first meets TypeScript. */
function withoutTsconfig(folder: string): ImportChoice | undefined {
  const deno = ['deno.json', 'deno.jsonc'].map((name) => join(folder, name)).find(existsSync);
  if (deno) return { extension: 'ts', reason: `${relative('.', deno)} marks a Deno project` };
  const path = join(folder, 'package.json');
  try {
    const framework = frameworkOf(readManifest(path));
    return framework ? { extension: 'none', reason: `${relative('.', path)} depends on ${framework}` } : undefined;
  } catch {
    // A package.json that is missing or broken says nothing.
    return undefined;
  }
}

function readManifest(path: string): Manifest {
  return JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''));
}

function frameworkOf({ dependencies, devDependencies }: Manifest): string | undefined {
  return FRAMEWORKS.find((framework) => framework in { ...dependencies, ...devDependencies });
}

/** Only `js` is right for ES modules that run unbundled, so it stays unless no build of the project can make those. */
function byTsconfig(nearest: string, out: string): ImportChoice {
  const name = (path: string): string => relative('.', path);
  const because = (path: string, { extension, reason }: ImportChoice): ImportChoice => ({
    extension,
    reason: `${name(path)} ${reason}`,
  });
  let path = nearestFile(out, 'package.json');
  try {
    const manifest: Manifest = path ? readManifest(path) : {};
    if (path && Object.values(manifest.scripts ?? {}).some((script) => /\btsc\b.* (--module|-m) /.test(script)))
      return because(path, { extension: 'js', reason: 'has a script that sets the module format' });
    let choice: ImportChoice | undefined;
    for (path of [nearest, ...otherConfigs(dirname(nearest))]) {
      const { compilerOptions = {}, files, include } = parseTsconfig(path);
      if (files?.length === 0 && !include?.length) continue;
      const next = because(path, needOf(compilerOptions, manifest));
      if (next.extension === 'js') return next;
      if (choice && choice.extension !== next.extension)
        return { extension: 'js', reason: `${choice.reason}, but ${next.reason}` };
      choice ??= next;
    }
    return choice ?? because(nearest, { extension: 'js', reason: 'compiles no files itself' });
  } catch {
    return because(path ?? nearest, { extension: 'js', reason: 'cannot be read, or extends a file that cannot' });
  }
}

function needOf(options: TsConfigJson.CompilerOptions, manifest: Manifest): ImportChoice {
  const module = options.module?.toLowerCase() ?? '';
  const followsNode = module.startsWith('node');
  const isEsPackage = manifest.type === 'module';
  if (!isEsPackage && (module === 'commonjs' || followsNode))
    return { extension: 'none', reason: 'compiles to CommonJS' };
  if (followsNode && (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions))
    return { extension: 'ts', reason: "has Node's rules and allows .ts imports" };
  const isBundled = !isEsPackage || !!frameworkOf(manifest);
  if (!followsNode && (options.noEmit || options.emitDeclarationOnly) && isBundled)
    return { extension: 'none', reason: 'leaves the imports to a bundler' };
  return { extension: 'js', reason: 'may give ES modules that run unbundled' };
}

/** Such as tsconfig.app.json, or a tsconfig.esm.json for a second build. A base is judged in those that extend it. */
function otherConfigs(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => /^tsconfig[.-](?!base\.).+\.json$/.test(name));
  return names.sort().map((name) => join(folder, name));
}

function nearestFile(start: string, name: string): string | undefined {
  return foldersFrom(start)
    .map((folder) => join(folder, name))
    .find(existsSync);
}
