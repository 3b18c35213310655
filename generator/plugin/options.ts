import { type GenerateOptions, optionsProblem } from '../pipeline/options.js';

/** The options of `generate`, with paths from the bundler's root. */
export interface PluginOptions extends GenerateOptions {
  /** In a build, work out ahead each `convert` whose units are literals or classes. By default true. */
  readonly inline?: boolean | undefined;
}

/** Throws if the options, which may come from untyped code, are wrong. */
export function checkOptions(options: PluginOptions): void {
  const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
  const { inline = true, ...others } = isObject ? options : {};
  const problem =
    typeof inline === 'boolean' ? optionsProblem(isObject ? others : options) : 'inline must be true or false';
  if (problem) throw new Error(`unitsmith: ${problem.replace('the options are ', '$&inline, ')}`);
}
