import type { UnitClass } from '../../unit.js';
import { fold, normalize } from './spelling.js';

/** A way to a few units by their spellings, which takes a tenth as long to prepare as a table of them all. */
export interface SpellingSearch {
  /** The positions of the units that may have a normalized or folded spelling. None that has it is left out. */
  candidates(key: string): number[];
  /** The length of the longest spelling, normalized. */
  longest(): number;
}

/** All the spellings are normalized and folded as one text, in which control characters keep them apart. */
export function createSearch(units: readonly UnitClass[]): SpellingSearch {
  const text = normalize(units.map(lineOf).join('\0'));
  const lines = fold(text).split('\0');
  return {
    candidates(key: string): number[] {
      const wanted = `\x01${fold(key)}\x01`;
      const found: number[] = [];
      for (let position = 0; position < lines.length; position++) {
        if ((lines[position] as string).includes(wanted)) found.push(position);
      }
      return found;
    },
    longest: (): number => text.split('\x01').reduce((most, { length }) => Math.max(most, length), 0),
  };
}

/** An empty list leaves an empty spelling, which only makes a candidate for the empty text. */
function lineOf({ id, symbol, singular, plural, otherSymbols, otherNames }: UnitClass): string {
  const others = `${otherSymbols?.join('\x01') ?? ''}\x01${otherNames?.join('\x01') ?? ''}`;
  return `\x01${id}\x01${symbol}\x01${singular}\x01${plural}\x01${others}\x01`;
}
