import { dimensions, parseQuantity, UnitError, unitsOf } from '../../../generated/index.js';
import { attempt } from './answer.js';

const FAMILIAR = ['5 ft 3 in', '1½ cups', '72 °F', '1h 30m', '60 mph'];

/** Texts that this page can read: familiar ones, then one from each of its dimensions. */
export function examples(): string[] {
  const own = dimensions
    .slice(0, FAMILIAR.length)
    .flatMap((name: string) => unitsOf(name).slice(-1))
    .map(({ symbol }) => `2 ${symbol}`);
  return [...FAMILIAR, ...own]
    .filter((text) => !(attempt(() => parseQuantity(text)) instanceof UnitError))
    .slice(0, FAMILIAR.length);
}
