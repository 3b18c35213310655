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

/**
 * How TypeScript files in `out` should import each other; undefined if no tsconfig.json stands above it.
 * Only `js` is right for ES modules that run unbundled, so it stays unless no build of the project can make those.
 */
export function chooseImports(out: string): ImportChoice | undefined {
  const nearest = nearestFile(out, 'tsconfig.json');
  if (!nearest) return undefined;
  const name = (path: string): string => relative('.', path);
  const because = (path: string, { extension, reason }: ImportChoice): ImportChoice => ({
    extension,
    reason: `${name(path)} ${reason}`,
  });
  let path = nearestFile(out, 'package.json');
  try {
    const manifest: Manifest = path ? JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) : {};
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
  const packages = { ...manifest.dependencies, ...manifest.devDependencies };
  const isBundled = !isEsPackage || FRAMEWORKS.some((framework) => framework in packages);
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
