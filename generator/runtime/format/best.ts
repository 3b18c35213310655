import { compare, fromNumber, toNumber } from '../exact/ratio.js';
import { factorOf } from '../exact/rescale.js';
import { declaredUnitFor } from '../lookup/declared-unit.js';
import { convertReading, match, matchPair } from '../lookup/disambiguate.js';
import { knownReadings, label } from '../lookup/readings.js';
import { type Declared, declared, type Index, type Reading, type Registry } from '../lookup/registry.js';
import type { DimensionOf, Known, Matching, UnitLike, UnitList, Words } from '../spelling-types.js';
import { suggest } from '../suggest.js';
import type { Quantity } from '../unit.js';
import { notANumber, show, UnitError } from '../unit-error.js';

export interface BestOptions<System extends string = string, Among = UnitLike> {
  /** By default the system whose list has the given unit, else the first. */
  readonly system?: System | undefined;
  /** Units to choose from, in place of a system's list. */
  readonly among?: UnitList<Among> | undefined;
}

export type Best<W extends Words> = <From extends UnitLike, Among extends UnitLike = never>(
  value: number,
  unit: Known<W, From>,
  options?: BestOptions<W['system'] | (string & {}), Matching<W, From, Among>>,
) => Quantity<DimensionOf<W, From>>;

/** A value in the unit that suits it. */
export interface Choice {
  readonly value: number;
  readonly reading: Declared;
  /** The candidates above the chosen one, from small to large. */
  readonly larger: readonly Declared[];
}

export function createBest<W extends Words>(registry: Registry): Best<W> {
  return ((value: number, unit: unknown, options?: BestOptions<string, unknown>): Quantity => {
    const choice = choose(registry(), value, unit, options ?? {});
    return { value: choice.value, unit: choice.reading.unit };
  }) as Best<W>;
}

/** The largest candidate of which the value is at least one, else the smallest. */
export function choose(
  index: Index,
  value: number,
  unit: unknown,
  { system, among }: BestOptions<string, unknown>,
): Choice {
  if (typeof value !== 'number') notANumber(value);
  const readings = knownReadings(index, unit);
  const [source, listed]: [Reading | undefined, Reading[]] = among ? matchList(index, unit, among) : [undefined, []];
  const given = listed.map((reading, position) =>
    declaredUnitFor(
      index,
      among?.[position],
      [reading],
      listed.filter((other) => other.unit),
    ),
  );
  const stated = declaredUnitFor(index, unit, source ? [source] : readings, given);
  const from = source ?? matchPair(index, unit, stated.unit)[0];
  const candidates = among
    ? given.sort((a, b) => compare(factorOf(b.unit), factorOf(a.unit)))
    : systemList(index, stated, system);
  const exact = fromNumber(value);
  if (!value || !Number.isFinite(value) || !candidates.length) {
    return {
      value: from.unit === stated.unit ? value : toNumber(convertReading(exact, from, stated)),
      reading: stated,
      larger: [],
    };
  }
  for (let position = candidates.length - 1; ; position--) {
    const reading = candidates[position] as Declared;
    const converted = toNumber(convertReading(exact, from, reading));
    if (!position || Math.abs(converted) >= 1)
      return { value: converted, reading, larger: candidates.slice(position + 1) };
  }
}

/** The readings of a unit and of a list of units that it is converted to. */
export function matchList(index: Index, unit: unknown, list: readonly unknown[]): [from: Reading, to: Reading[]] {
  if (!Array.isArray(list) || !list.length) {
    throw new UnitError(
      'unknown-unit',
      `Expected a list of at least one unit, not ${Array.isArray(list) ? 'an empty one' : label(list)}`,
    );
  }
  const readings = knownReadings(index, unit);
  const found = match(
    list.map((input) => ({ input, readings: knownReadings(index, input, readings) })),
    { input: unit, readings },
  );
  return [found.target, [...found.sources]];
}

/** A system that only other dimensions have falls back to the default, so that one setting serves a whole program. */
function systemList(index: Index, { unit, dimension }: Declared, system: string | undefined): Declared[] {
  const lists = Object.entries(dimension.best ?? {});
  const named = lists.find(([name]) => name === system);
  if (system !== undefined && !named && lists.length) checkSystem(index, system);
  const chosen = named ?? lists.find(([, units]) => units.some(({ id }) => id === unit.id)) ?? lists[0];
  if (!named && dimension.traits?.includes('points')) return [];
  return (chosen?.[1] ?? []).map((member) => declared(member, dimension));
}

function checkSystem(index: Index, system: string): void {
  const known = new Set([...index.dimensions.values()].flatMap(({ best }) => Object.keys(best ?? {})));
  if (known.has(system)) return;
  const close = typeof system === 'string' ? suggest(system, known) : undefined;
  throw new UnitError(
    'unknown-unit',
    `Unknown system ${show(system)}. ${close ? `Did you mean ${show(close)}?` : `The systems are ${[...known].join(', ')}`}`,
  );
}
