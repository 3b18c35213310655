// What people mean by a unit's text, which can be more than it says once the dimension is known.

import { MAX_LENGTH } from '../expressions/grammar.js';
import { readingsOf } from '../matching/readings.js';
import { fitting, isDeclared } from '../registry/compatible.js';
import type { Declared, Index, Reading } from '../registry/registry.js';
import { normalize } from '../registry/spelling.js';
import { repairCase } from './case-repair.js';
import { rewordings } from './reword.js';
import { entriesLike, isFormal, plainPowers, type SpellingEntry } from './spellings.js';

export interface Meaning {
  /** What the text is read as. They fit the context, unless nothing does. Empty if it is unknown or in doubt. */
  readonly readings: readonly Reading[];
  /** Units that have it as an `ambiguous` spelling. */
  readonly rivals: readonly Declared[];
  /** Spellings in another case, of which none can be assumed. */
  readonly doubts: string[];
  /** A language gives the text to all of `readings` alike. */
  readonly isShared?: boolean;
}

/** Whether a unit comes before others that share a spelling with it. */
export type PreferredUnits = (reading: Declared) => boolean;

/** A repair tries many spellings, so it is kept to text as long as a unit is. */
const MAX_REPAIRED = 80;

export function meaningOf(
  index: Index,
  input: unknown,
  context: readonly Reading[],
  prefers?: PreferredUnits,
): Meaning {
  const formal = readingsOf(index, input);
  if (typeof input !== 'string' || input.length > MAX_LENGTH) return { readings: formal, rivals: [], doubts: [] };
  const text = normalize(input);
  const typed = asTyped(index, text, context, prefers);
  if (typed) return typed;
  const texts = [text, ...rewordings(index, text)];
  for (const other of texts.slice(1)) {
    const reworded = asTyped(index, other, context, prefers);
    if (reworded) return reworded;
  }
  const doubts: string[] = [];
  for (const other of context.length && text.length <= MAX_REPAIRED ? texts : []) {
    const repair = repairCase(index, other, context);
    const repaired = repair.spelling && asTyped(index, repair.spelling, context, prefers);
    if (repaired) return repaired;
    doubts.push(...repair.doubts);
    if (doubts.length) break;
  }
  // What the text is in another dimension makes for a better error than that it is unknown.
  const stray = doubts.length ? [] : texts.map((other) => readingsOf(index, other)).find(({ length }) => length);
  return { readings: stray ?? [], rivals: [], doubts };
}

/** Undefined if the text as it stands means nothing that fits. */
function asTyped(
  index: Index,
  text: string,
  context: readonly Reading[],
  prefers?: PreferredUnits,
): Meaning | undefined {
  const all = readingsOf(index, text);
  const formal = context.length ? fitting(all, context) : all;
  const [sole, second] = context;
  const isSettled = formal.some(isDeclared) && !second && !prefers;
  if (isSettled || (!sole && !prefers && !formal.length))
    return isSettled ? { readings: formal, rivals: [], doubts: [] } : undefined;

  const entries = entriesFor(index, text).filter(({ reading }) =>
    sole ? fitting([reading], context).length > 0 : isNear(reading, formal),
  );
  const preferred = prefers ? preferredReadings(index, text, entries, context, prefers) : [];
  const contenders = entries.filter(({ standing }) => standing === 'ambiguous').map(({ reading }) => reading);
  if (preferred.length) {
    const isContest =
      preferred.length > 1 && preferred.every((reading) => contenders.some((other) => other === reading));
    const rivals = contenders.filter((reading) => prefers?.(reading) && (isContest || !preferred.includes(reading)));
    return { readings: isContest ? [] : preferred, rivals, doubts: [] };
  }
  const contested = formal.length && !formal.some(isDeclared) ? contestedIn(index, text) : [];
  if (contested.length) return { readings: [], rivals: contested, doubts: [] };
  // A formal spelling hides the informal ones of its dimension.
  const open = entries.filter(({ reading }) => !isNear(reading, formal));
  const having = (wanted: (entry: SpellingEntry) => boolean): Declared[] =>
    open.filter(wanted).map(({ reading }) => reading);
  const spelt = formal.length ? [] : having(isFormal);
  const readings = [...formal, ...spelt, ...having(({ standing }) => standing === 'informal' && !spelt.length)];
  const rivals = having(({ standing }) => standing === 'ambiguous');
  return readings.length || rivals.length ? { readings, rivals, doubts: [] } : undefined;
}

/** The entries with exactly this spelling; where it is a name, which has no case, in any case. */
function entriesFor(index: Index, text: string): SpellingEntry[] {
  const entries = entriesLike(index, text);
  const spellings = [
    plainPowers(text),
    ...entries.filter(({ standing }) => standing === 'name').map(({ spelling }) => spelling),
  ];
  return entries.filter(({ spelling }) => spellings.includes(spelling));
}

function isNear(reading: Declared, others: readonly Reading[]): boolean {
  return others.some(({ dimension }) => dimension === reading.dimension);
}

/** The preferred units with this spelling, or else the expression with such units for its words: `gal/min`. */
function preferredReadings(
  index: Index,
  text: string,
  entries: SpellingEntry[],
  context: readonly Reading[],
  prefers: PreferredUnits,
): readonly Reading[] {
  const among = entries.filter(({ reading }) => prefers(reading));
  const formal = among.filter(isFormal);
  const informal = among.filter(({ standing }) => standing === 'informal');
  const best = [formal, informal].find(({ length }) => length) ?? among;
  const whole = [...new Set(best.map(({ reading }) => reading))];
  if (!/[/*·]| per /.test(text) || (whole.length && !formal.length)) return whole;
  const swapped = text.replace(/(?:(?! per )[^/*·^()\d²³])+/g, (piece) => {
    const word = piece.replace(/^ ?per /, '').trim();
    const own = entriesFor(index, word);
    const plain = own.filter(isFormal).map(({ reading }) => reading);
    const rival = own.find(({ reading }) => prefers(reading) && isNear(reading, plain) && !plain.includes(reading));
    return rival && !plain.some((reading) => reading.dimension === rival.reading.dimension && prefers(reading))
      ? piece.replace(word, rival.reading.unit.id)
      : piece;
  });
  const readings = swapped === text ? whole : readingsOf(index, swapped);
  return context.length ? fitting(readings, context) : readings;
}

/** The units for which a factor of an expression is declared `ambiguous`, as `NM3` is for the cubic meter. */
function contestedIn(index: Index, text: string): Declared[] {
  const factors = plainPowers(text).match(/\p{L}+\d/gu) ?? [];
  return factors.flatMap((factor) =>
    entriesFor(index, factor)
      .filter(({ standing }) => standing === 'ambiguous')
      .map(({ reading }) => reading),
  );
}
