export type { Diagnostic, Location } from './diagnostics/problems.js';
export { renderDiagnostic } from './diagnostics/render.js';
export { type GenerateResult, generate } from './generate.js';
export type { GenerateOptions } from './options.js';
export type { Changes } from './output/compare.js';
