import { type Fraction, raise } from '../runtime/exact/ratio.js';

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
  prefix('quecto', 'q', 10n, -30),
  prefix('ronto', 'r', 10n, -27),
  prefix('yocto', 'y', 10n, -24),
  prefix('zepto', 'z', 10n, -21),
  prefix('atto', 'a', 10n, -18),
  prefix('femto', 'f', 10n, -15),
  prefix('pico', 'p', 10n, -12),
  prefix('nano', 'n', 10n, -9),
  prefix('micro', 'µ', 10n, -6),
  prefix('milli', 'm', 10n, -3),
  prefix('centi', 'c', 10n, -2),
  prefix('deci', 'd', 10n, -1),
  prefix('deca', 'da', 10n, 1),
  prefix('hecto', 'h', 10n, 2),
  prefix('kilo', 'k', 10n, 3),
  prefix('mega', 'M', 10n, 6),
  prefix('giga', 'G', 10n, 9),
  prefix('tera', 'T', 10n, 12),
  prefix('peta', 'P', 10n, 15),
  prefix('exa', 'E', 10n, 18),
  prefix('zetta', 'Z', 10n, 21),
  prefix('yotta', 'Y', 10n, 24),
  prefix('ronna', 'R', 10n, 27),
  prefix('quetta', 'Q', 10n, 30),
  prefix('kibi', 'Ki', 2n, 10),
  prefix('mebi', 'Mi', 2n, 20),
  prefix('gibi', 'Gi', 2n, 30),
  prefix('tebi', 'Ti', 2n, 40),
  prefix('pebi', 'Pi', 2n, 50),
  prefix('exbi', 'Ei', 2n, 60),
  prefix('zebi', 'Zi', 2n, 70),
  prefix('yobi', 'Yi', 2n, 80),
]);
