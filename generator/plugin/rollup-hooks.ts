// What Vite has in common with Rollup.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { PluginContext } from 'rollup';
import type { Diagnostic } from '../diagnostics/problems.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { type Definitions, sizesMessage } from './definitions.js';
import type { Adapter, Context } from './plugin.js';

export interface Failure {
  readonly message: string;
  /** Empty, since the fault is in the YAML. */
  readonly stack: string;
  readonly id?: string;
  readonly loc?: { readonly file: string; readonly line: number; readonly column: number };
}

export const ROLLUP_ADAPTER: Adapter = {
  async resolve(context, specifier, importer) {
    const resolved = await (context as Context & PluginContext).resolve(specifier, importer);
    return resolved && !resolved.external ? resolved.id : undefined;
  },
};

/** All the errors as one, which has the place of the first. */
export function failureOf(errors: readonly Diagnostic[]): Failure {
  const failure = { message: errors.map(renderDiagnostic).join('\n\n'), stack: '' };
  const location = errors[0]?.location;
  if (!location) return failure;
  const file = resolve(location.file);
  return { ...failure, id: file, loc: { file, line: location.line, column: location.column } };
}

/** An error ends the build. A watching bundler tries again when the definitions change. */
export async function generateForBuild(context: Context, definitions: Definitions): Promise<void> {
  for (const path of [...definitions.paths.filter(existsSync), ...definitions.files()]) context.addWatchFile(path);
  const generation = await definitions.refresh();
  const { errors, warnings } = generation;
  const sizes = sizesMessage(generation);
  // Rollup 3 and later have `info`.
  if (sizes) (context as Partial<PluginContext>).info?.(sizes);
  for (const warning of warnings) context.warn(renderDiagnostic(warning));
  if (errors.length) context.error(failureOf(errors));
}
