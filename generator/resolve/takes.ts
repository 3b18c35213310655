// `takes`: spellings leave the units that had them.
import { TOTALS } from '../diagnostics/limits.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Text } from '../read/tree.js';
import type { ResolvedUnit, Spelling, Spellings } from './catalogue.js';
import type { Gathered, Holding, Move } from './spelling-move.js';
import { formalKeys, nameKeys, namesOf, spelling, symbolsOf, withSpellings } from './spellings.js';
import { warnOfRemains } from './untaken-spellings.js';

/** A spelling leaves the other unit of the taker's dimension that has it, or if there is none, those of any other. */
export function moveTakenSpellings(dimensions: readonly Gathered[], problems: Problems): void {
  const requests = dimensions.flatMap(({ group, units }) =>
    group.documents
      .flatMap(({ amend = [] }) => amend)
      .flatMap(([id, { takes = [] }]) => (takes.length && units.get(id.value) ? [{ units, id: id.value, takes }] : [])),
  );
  if (!requests.length) return;
  const holdings = holdingsByKey(dimensions);
  const moves = requests.flatMap(({ units, id, takes }) => {
    const own = takes.map((text) => moveOf(text, id, units, holdings, problems));
    const taker = units.get(id);
    if (taker) units.set(id, { ...taker, spellings: withTaken(taker.spellings, takes, problems) });
    return own;
  });
  const gone = new Set(moves.flatMap(({ from }) => from.map(({ spelling }) => spelling)));
  const losers = new Map(moves.flatMap(({ from }) => from.map(({ unit, units }) => [unit.id, units])));
  for (const [id, units] of losers) {
    const unit = units.get(id);
    if (unit) units.set(id, { ...unit, spellings: without(unit.spellings, gone) });
  }
  const before = problems.errorCount;
  reportOwnSpellings(moves, problems);
  if (problems.errorCount === before) warnOfRemains(moves, dimensions, problems);
}

function holdingsByKey(dimensions: readonly Gathered[]): Map<string, Holding[]> {
  const holdings = new Map<string, Holding[]>();
  for (const { units } of dimensions) {
    for (const unit of units.values()) {
      if (!unit) continue;
      for (const [key, spelling] of formalKeys(unit.spellings)) {
        const others = holdings.get(key) ?? [];
        others.push({ units, unit, spelling });
        holdings.set(key, others);
      }
    }
  }
  return holdings;
}

function moveOf(
  text: Text,
  taker: string,
  units: Gathered['units'],
  holdings: ReadonlyMap<string, readonly Holding[]>,
  problems: Problems,
): Move {
  const taken = spelling(text);
  const all = nameKeys(taken).flatMap((key) => holdings.get(key) ?? []);
  problems.spend(TOTALS.listed, all.length, taken.place);
  const others = all.filter(({ unit }) => unit.id !== taker);
  const near = others.filter((holding) => holding.units === units);
  if (!others.length) {
    const message = `no other unit has ${JSON.stringify(taken.text)} as a symbol, name or alias`;
    problems.warn(taken.place, message, 'check the spelling, or list it under aliases');
  }
  return { taker, taken, from: near.length ? near : others };
}

function withTaken(unit: Spellings, takes: readonly Text[], problems: Problems): Spellings {
  const own = new Set(formalKeys(unit).map(([key]) => key));
  problems.spend(TOTALS.listed, takes.length, takes[0]?.place);
  return withSpellings(unit, {
    aliases: takes.filter((text) => !nameKeys(spelling(text)).some((key) => own.has(key))),
  });
}

function without(unit: Spellings, gone: ReadonlySet<Spelling>): Spellings {
  const stays = (each: Spelling): boolean => !gone.has(each);
  // To lose a symbol or a name is an error. Something else stands in, so that no clash is reported as well.
  const own = (each: Spelling): Spelling => (stays(each) ? each : { ...each, text: `${unit.id.text}?` });
  return {
    ...unit,
    symbol: own(unit.symbol),
    singular: own(unit.singular),
    plural: own(unit.plural),
    otherSymbols: unit.otherSymbols.filter(stays),
    otherNames: unit.otherNames.filter(stays),
  };
}

/** Aliases can go, but a unit is written by its symbol and its names. There is one error for each unit. */
function reportOwnSpellings(moves: readonly Move[], problems: Problems): void {
  const losses = new Map<ResolvedUnit, Map<Spelling, Spelling>>();
  for (const { taken, from } of moves) {
    for (const { unit, spelling } of from) losses.set(unit, (losses.get(unit) ?? new Map()).set(spelling, taken));
  }
  for (const [{ id, spellings }, lost] of losses) {
    const [symbol, name] = [lost.get(spellings.symbol), lost.get(spellings.singular) ?? lost.get(spellings.plural)];
    const itsId = lost.get(spellings.id);
    const first = name && spellings.symbol === spellings.singular ? name : (symbol ?? name);
    if (itsId) problems.error(itsId.place, `${id} is an id, which stays with its unit`, 'take its names in lower case');
    else if (first) {
      const instead = (own: Spelling): string => (lost.has(own) ? qualified(own, spellings) : own.text);
      const keys = [
        ...(first === symbol && symbol !== name ? [`symbol: ${instead(spellings.symbol)}`] : []),
        ...(name ? [`names: [${instead(spellings.singular)}, ${instead(spellings.plural)}]`] : []),
      ];
      problems.error(
        first.place,
        `${JSON.stringify(first.text)} is ${first === name ? 'a name' : 'the symbol'} of ${id}, which needs another`,
        `amend it too, as in ${id}: { ${keys.join(', ')} }`,
      );
    }
  }
}

/** An alias such as `US gal` for `gal`. */
function qualified({ text }: Spelling, unit: Spellings): string {
  return [...symbolsOf(unit), ...namesOf(unit)].find((alias) => alias.text.endsWith(` ${text}`))?.text ?? '…';
}
