import type { GenerateResult } from '../../generator/index.js';

/** Each diagnostic as its line in the file, its severity, its message and its hint. */
export function said({ diagnostics }: GenerateResult) {
  return diagnostics.map(
    ({ location, severity, message, hint }) => `${location?.line} ${severity}: ${message} | ${hint}`,
  );
}
