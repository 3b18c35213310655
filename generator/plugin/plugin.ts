import { dirname, isAbsolute, relative } from 'node:path';
import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from 'unplugin';
import { createDefinitions, type Definitions } from './definitions.js';
import type { Call } from './find-calls.js';
import type { Inlined } from './inline.js';
import { type KnownModule, knownModule } from './known-modules.js';
import { checkOptions, type PluginOptions } from './options.js';

export type Context = UnpluginBuildContext & UnpluginContext;

/** What differs between bundlers when a file is transformed. */
export interface Adapter {
  /** The file that an import leads to; undefined if it is external, or leads nowhere. */
  resolve(context: Context, specifier: string, importer: string): Promise<string | undefined>;
  /** Whether a file with the name of code is code. */
  isCode?(context: Context): boolean;
  /** Set if the plugin sees each file before any compiler has, so that its lines are the user's. */
  readonly seesSource?: boolean;
  /** Hands over the source map, where returning it is not enough. */
  keepMap?(context: Context, map: string): void;
}

/** The plugin, apart from how a bundler starts a build and shows its errors. */
export interface Core {
  readonly definitions: Definitions;
  /** Paths are from the working directory until this is called. */
  setRoot(root: string): void;
  readonly inlining: UnpluginOptions;
}

export const SCRIPT: RegExp = /\.([cm]?[jt]sx?|vue|svelte|astro)($|\?)/;

/** Code that does not match has no call to inline, and is not parsed. */
export const MAY_CALL: RegExp = /\bimport\b[^;'"]*\bconvert\b|\.\s*convert\s*[(<]/;

export function createCore(options: PluginOptions | undefined = {}, adapter: Adapter): Core {
  checkOptions(options);
  const { inline = true, ...generateOptions } = options;
  let definitions = createDefinitions(generateOptions, process.cwd());
  const transform: UnpluginOptions['transform'] = {
    filter: { id: SCRIPT, code: MAY_CALL },
    async handler(code, id) {
      if (adapter.isCode?.(this) === false) return undefined;
      const inlined = await inlineFile(this, code, id, adapter, definitions);
      if (inlined) adapter.keepMap?.(this, inlined.map.toString());
      return inlined;
    },
  };
  return {
    get definitions(): Definitions {
      return definitions;
    },
    setRoot(root: string): void {
      definitions = createDefinitions(generateOptions, root);
    },
    // After other plugins, when a component or a file of another language has become JavaScript.
    inlining: { name: 'unitsmith:inline', enforce: 'post', ...(inline && { transform }) },
  };
}

async function inlineFile(
  context: Context,
  code: string,
  id: string,
  adapter: Adapter,
  definitions: Definitions,
): Promise<Inlined | undefined> {
  const path = id.replace(/\?.*/, '');
  const modules = new Map<string, Promise<KnownModule | undefined>>();
  const find = async (specifier: string): Promise<KnownModule | undefined> => {
    const resolved = await adapter.resolve(context, specifier, id);
    const module = resolved ? await knownModule(resolved, definitions) : undefined;
    if (!module) return undefined;
    // A bundler that keeps transformed files must not keep the old size of a unit.
    for (const file of module.evidence) context.addWatchFile(file);
    if (!module.registry) return module;
    // The project's settings may make the runtime external, and then the output would name a file of this machine.
    const runtime = specifierOf(module.runtime, path);
    return (await adapter.resolve(context, runtime, id)) ? { ...module, runtime } : undefined;
  };
  // The compiler is slow to load, and a dev server has no need of it.
  const { inline } = await import('./inline.js');
  return inline(code, path, {
    moduleAt(specifier: string): Promise<KnownModule | undefined> {
      const module = modules.get(specifier) ?? find(specifier);
      modules.set(specifier, module);
      return module;
    },
    warn(message: string, { line, column }: Call): void {
      context.warn(adapter.seesSource ? { message, loc: { file: path, line, column } } : `${path}: ${message}`);
    },
  });
}

function specifierOf(file: string, importer: string): string {
  const way = isAbsolute(importer) ? relative(dirname(importer), file) : file;
  return (isAbsolute(way) ? way : `./${way}`).replaceAll('\\', '/');
}
