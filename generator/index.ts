export type { Diagnostic, Location } from './diagnostic.js';
export { type GenerateResult, generate } from './generate.js';
export type { GenerateOptions } from './options.js';
export type { Changes } from './output/compare.js';
export { renderDiagnostic } from './render.js';
