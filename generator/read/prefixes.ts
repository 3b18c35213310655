import { raise } from '../runtime/exact/ratio.js';
import { SI_PREFIXES } from '../runtime/lookup/registry/prefixes.js';
import type { Fraction } from '../runtime/unit.js';

export interface Prefix {
  readonly name: string;
  readonly symbol: string;
  readonly size: Fraction;
  /** The size as documentation shows it. */
  readonly text: string;
}

function prefix(name: string, symbol: string, base: bigint, power: number): [string, Prefix] {
  const text = Math.abs(power) <= 3 || power === 10 ? `${Number(base) ** power}` : `${base}^${power}`;
  return [name, { name, symbol, size: raise([base, 1n], power), text }];
}

/** The SI prefixes, and the binary prefixes of IEC 80000-13. */
export const PREFIXES: ReadonlyMap<string, Prefix> = new Map([
  ...SI_PREFIXES.map(([name, symbol, power]) => prefix(name, symbol, 10n, power)),
  prefix('kibi', 'Ki', 2n, 10),
  prefix('mebi', 'Mi', 2n, 20),
  prefix('gibi', 'Gi', 2n, 30),
  prefix('tebi', 'Ti', 2n, 40),
  prefix('pebi', 'Pi', 2n, 50),
  prefix('exbi', 'Ei', 2n, 60),
  prefix('zebi', 'Zi', 2n, 70),
  prefix('yobi', 'Yi', 2n, 80),
]);
