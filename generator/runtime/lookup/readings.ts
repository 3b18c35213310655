import { remember } from '../cache.js';
import { suggest } from '../suggest.js';
import { isLinear, type UnitClass } from '../unit.js';
import { show, UnitError } from '../unit-error.js';
import { compose, type Refusal, spelled } from './compose.js';
import { MAX_LENGTH } from './expression.js';
import { looseTables } from './loose-tables.js';
import { type Declared, declared, type Index, type Reading } from './registry.js';
import { fold, hasOperator, normalize } from './spelling.js';

/** Everything that a unit class or a spelling can mean; empty if it is unknown. */
export function readingsOf(index: Index, input: unknown): readonly Reading[] {
  if (typeof input === 'string') {
    return input.length > MAX_LENGTH ? [] : remember(index.readings, input, () => readText(index, normalize(input)));
  }
  if (!isUnitClass(input)) return [];
  // By name rather than identity, so that a class of another generated module is understood.
  const dimension = index.dimensions.get(input.dimension);
  return dimension && dimension.units[0]?.id === input.standard.id ? [declared(input, dimension)] : [];
}

function readText(index: Index, text: string): readonly Reading[] {
  const bare = /^\(([^()]*)\)$/.exec(text)?.[1]?.trim() ?? text;
  const units = spelled(index, bare);
  // Declaring `J/kg` in one dimension must not stop it from fitting the others with its exponents.
  if (units.length && !hasOperator(bare)) return units;
  const composed = compose(index, text);
  return Array.isArray(composed) ? [...units, ...composed] : units;
}

/** As `readingsOf`, with the looser spellings that are safe once the dimension is known from `context`. */
export function readingsNear(index: Index, input: unknown, context: readonly Reading[]): readonly Reading[] {
  const formal = readingsOf(index, input);
  if (typeof input !== 'string' || input.length > MAX_LENGTH) return formal;
  const text = normalize(input);
  const informal: readonly Declared[] = fitting(looseTables(index).informal.get(text) ?? [], context);
  if (informal.some((rival) => formal.some(({ dimension }) => dimension === rival.dimension))) return formal;
  if (formal.length || informal.length) return [...formal, ...informal];
  const otherCase: readonly Declared[] = fitting(looseTables(index).symbols.get(fold(text)) ?? [], context);
  return otherCase.length === 1 ? otherCase : [];
}

/** Whether a value can be converted between two readings. */
export function fits(a: Reading, b: Reading): boolean {
  if (a.unit && b.unit) return a.dimension === b.dimension;
  const isDifference = (reading: Reading): boolean => !reading.unit && reading.difference;
  return a.signature === b.signature && !(isDifference(a) && b.unit?.offset) && !(isDifference(b) && a.unit?.offset);
}

/** Whether amounts of a unit can be added up. Kelvins are linear, but two temperatures still make no sum. */
export function isAdditive({ unit, dimension }: Reading): boolean {
  return !unit || (isLinear(unit) && !dimension.traits?.includes('points'));
}

export function fitting<R extends Reading>(readings: readonly R[], context: readonly Reading[]): R[] {
  return readings.filter((reading) => context.some((other) => fits(reading, other)));
}

/** As `readingsOf`, but throws if there are none. */
export function knownReadings(index: Index, input: unknown, context: readonly Reading[] = []): readonly Reading[] {
  const readings = readingsOf(index, input);
  if (!readings.length) throw unknownUnit(index, input, context);
  return readings;
}

export function unknownUnit(index: Index, input: unknown, context: readonly Reading[]): UnitError {
  return new UnitError('unknown-unit', `Unknown unit ${label(input)}${whyUnknown(index, input, context)}`);
}

/** A unit argument as the caller wrote it. */
export function label(input: unknown): string {
  return isUnitClass(input) ? input.id : show(input);
}

function whyUnknown(index: Index, input: unknown, context: readonly Reading[]): string {
  if (isUnitClass(input))
    return `: this module has no dimension ${input.dimension} with the standard ${input.standard.id}`;
  if (typeof input !== 'string') return ': expected a unit class or a spelling';
  if (input.length > MAX_LENGTH) return `: it is longer than ${MAX_LENGTH} characters`;
  const text = normalize(input);
  if (!text) return ': the text is empty';
  const otherCase: readonly Declared[] = looseTables(index).symbols.get(fold(text)) ?? [];
  const cased = context.length ? fitting(otherCase, context) : otherCase;
  if (cased.length) return `. Did you mean ${[...new Set(cased.map(({ unit }) => show(unit.symbol)))].join(' or ')}?`;
  const whole = closest(index, text, context);
  const refusal = compose(index, text) as Refusal;
  if ('cause' in refusal) return `: ${refusal.cause}${whole ? `. Did you mean ${show(whole)}?` : ''}`;
  if (refusal.word === text || (whole && !hasOperator(text))) return whole ? `. Did you mean ${show(whole)}?` : '';
  const word = closest(index, refusal.word, []);
  return `: ${show(refusal.word)} is not a unit${word ? `. Did you mean ${show(word)}?` : ''}`;
}

function closest(index: Index, word: string, context: readonly Reading[]): string | undefined {
  const candidates: string[] = [];
  for (const [spelling, readings] of index.spellings) {
    if (!context.length || fitting(readings, context).length) candidates.push(spelling);
  }
  return suggest(word, candidates);
}

function isUnitClass(input: unknown): input is UnitClass {
  return typeof (input as UnitClass | undefined)?.standard?.id === 'string';
}
