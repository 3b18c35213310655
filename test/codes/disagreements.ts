import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

const listed = parse(readFileSync(new URL('disagreements.yaml', import.meta.url), 'utf8'));

/** By atom, how far ucum-lhc may be from us; Infinity if its answer is of another kind. */
export const LHC_DISAGREES: Map<string, number> = new Map(
  listed['ucum-lhc'].flatMap(({ codes, within = Infinity }) => codes.map((code) => [code, within])),
);

/** By code, its true size. */
export const UNECE_MISPRINTS: Map<string, string> = new Map(listed.unece.flatMap(({ codes }) => Object.entries(codes)));

/** The CLDR ids whose sizes the catalogue's own tests settle otherwise, or that have none. */
export function cldrDisagrees(): Set<string> {
  const { cldr } = parse(readFileSync(new URL('../catalogue/disagreements.yaml', import.meta.url), 'utf8'));
  return new Set([...cldr.flatMap(({ units }) => units), 'beaufort']);
}
