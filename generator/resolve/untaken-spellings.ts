// After `gallon` is taken, `gallons` and `gal/min` would quietly go on meaning the old unit. These warnings say so.
import type { Problems } from '../diagnostics/problems.js';
import { normalize } from '../runtime/lookup/registry/spelling.js';
import type { ResolvedUnit, Spelling } from './catalogue.js';
import type { Gathered, Move } from './spelling-move.js';
import { namesOf, symbolsOf } from './spellings.js';

const BETWEEN_FACTORS = /\s*[/·*()]\s*| per |[²³⁴]/;

/** The most spellings that one warning lists. */
const MAX_SHOWN = 8;

export function warnOfRemains(moves: readonly Move[], dimensions: readonly Gathered[], problems: Problems): void {
  const byText = new Map(moves.flatMap((move) => (move.from.length ? [[normalize(move.taken.text), move]] : [])));
  const losers = new Map([...byText.values()].map((move) => [move, new Set(move.from.map(({ unit }) => unit.id))]));
  const remains = new Map<Move, Map<string, string>>();
  const units = dimensions.flatMap(({ units }) => [...units.values()].flatMap((unit) => unit ?? []));
  for (const unit of units) {
    for (const { text } of new Set([...symbolsOf(unit.spellings), ...namesOf(unit.spellings)])) {
      const factors = factorsIn(text);
      const whole = otherNumbers(text, unit).flatMap((other) => byText.get(normalize(other)) ?? []);
      const inside =
        factors.length > 1 && !isMoved(text, byText) ? factors.flatMap((each) => byText.get(each) ?? []) : [];
      const found = [
        ...whole.filter((move) => losers.get(move)?.has(unit.id)),
        ...inside.filter((move) => move.taker !== unit.id && !losers.get(move)?.has(unit.id)),
      ];
      for (const move of found) remains.set(move, (remains.get(move) ?? new Map()).set(text, unit.id));
    }
  }
  for (const [{ taken }, left] of remains) warn(taken, [...left], problems);
}

function isMoved(text: string, moves: ReadonlyMap<string, Move>): boolean {
  return moves.has(normalize(text));
}

/** The plural of a singular, and the singular of a plural. */
function otherNumbers(text: string, { formerNames = [] }: ResolvedUnit): string[] {
  const pair = formerNames.includes(text) ? formerNames : [];
  return [`${text}s`, text.replace(/s$/, ''), ...pair].filter((other) => other !== text);
}

function warn({ text, place }: Spelling, left: readonly (readonly [string, string])[], problems: Problems): void {
  problems.warn(place, `${JSON.stringify(text)} is taken, but ${listOfSpellings(left)}`, 'take those too');
}

/** `gal` and `min` of `gal/min`, and `m` and `s` of `m/s²`. */
export function factorsIn(spelling: string): string[] {
  return normalize(spelling).split(BETWEEN_FACTORS);
}

/** Given each spelling with the id of its unit. */
export function listOfSpellings(left: readonly (readonly [string, string])[]): string {
  const shown = left.slice(0, MAX_SHOWN).map(([spelling, id]) => `${JSON.stringify(spelling)} is still ${id}`);
  return shown.join(', ') + (left.length > MAX_SHOWN ? `, and ${left.length - MAX_SHOWN} more` : '');
}
