export type { Diagnostic, Location } from './diagnostics/problems.js';
export { renderDiagnostic } from './diagnostics/render.js';
export type { Changes } from './output/compare.js';
export { type GenerateResult, generate } from './pipeline/generate.js';
export type { GenerateOptions } from './pipeline/options.js';
