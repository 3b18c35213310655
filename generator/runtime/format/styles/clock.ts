import { ONE, toNumber } from '../../exact/ratio.js';
import { convertFraction } from '../../exact/rescale.js';
import { declaredUnitFor } from '../../lookup/matching/declared-unit.js';
import { matchPair } from '../../lookup/matching/disambiguate.js';
import { knownReadings } from '../../lookup/matching/readings.js';
import { label } from '../../lookup/matching/unknown-unit.js';
import type { Dimension, Index } from '../../lookup/registry/registry.js';
import type { UnitClass } from '../../unit.js';
import { UnitError } from '../../unit-error.js';
import type { Settings } from '../options/settings.js';
import type { ShownAmount } from '../units/amounts.js';
import { type SplitPlan, splitPlanFor } from '../units/split-plan.js';
import type { Target } from '../units/target.js';
import { type NumberText, withDigits } from '../words/numeral.js';
import { wordsFor } from '../words/unit-words.js';
import { numeralFor, type Output } from './output.js';
import { writeWithWords } from './with-words.js';

/** The unit in `to` and its subunits, or by default the longest chain that has the given unit. */
function defaultFields(index: Index, unit: unknown, to: unknown): UnitClass[] {
  const readings = to === undefined ? knownReadings(index, unit) : [matchPair(index, unit, to)[1]];
  const stated = declaredUnitFor(index, to ?? unit, readings, []);
  const chains = chainsIn(stated.dimension);
  const holdsIt = (chain: UnitClass[]): boolean => chain.some(({ id }) => id === stated.unit.id);
  const chain =
    to === undefined
      ? (chains.find(holdsIt) ?? chains[0])
      : chains.find(([first]) => first?.id === readings[0]?.unit?.id);
  if (!chain) throw noClock(index, [to ?? unit]);
  return chain;
}

/** The fields of a clock, which `to` may list. */
export function clockLayout(index: Index, unit: unknown, to: unknown): SplitPlan {
  const fields: readonly unknown[] = Array.isArray(to) ? to : defaultFields(index, unit, to);
  const splitPlan = splitPlanFor(index, unit, fields);
  const units = splitPlan.targets.map(({ reading }) => reading.unit);
  const chained = splitPlan.fills.every((fill, at) => fill === 60 && units[at]?.subunit === (units[at + 1]?.id ?? ''));
  if (units.length < 2 || !chained) throw noClock(index, fields);
  return splitPlan;
}

/** A unit, followed by its subunits as long as each is a sixtieth. */
export function chainFrom(unit: UnitClass, dimension: Dimension): UnitClass[] {
  const next = dimension.units.find(({ id }) => id === unit.subunit);
  return next && toNumber(convertFraction(ONE, unit, next)) === 60 ? [unit, ...chainFrom(next, dimension)] : [unit];
}

/** The longest chain is first. */
function chainsIn(dimension: Dimension): UnitClass[][] {
  const chains = dimension.units.map((unit) => chainFrom(unit, dimension)).filter((chain) => chain.length > 1);
  return chains.sort((a, b) => b.length - a.length);
}

function noClock(index: Index, units: readonly unknown[]): UnitError {
  const clocks = [...index.dimensions.values()].flatMap(chainsIn).map((chain) => chain.map(label).join(':'));
  return new UnitError(
    'incompatible-units',
    `Cannot write ${units.map(label).join(':')} as a clock, which needs a subunit of a sixtieth. The clocks are ${clocks.join(', ') || 'none'}`,
  );
}

/** `1:05:30`. A value that is not finite has one amount and no fields, and is written with its unit. */
export function writeClock(out: Output, amounts: readonly ShownAmount[], settings: Settings): void {
  if (amounts.length > 1) writeFields(out, amounts, settings);
  else writeWithWords(out, amounts, settings);
}

function writeFields(out: Output, amounts: readonly ShownAmount[], settings: Settings): void {
  const first = withDigits(settings, { grouping: false });
  const later = withDigits(first, { minInteger: 2 });
  const fields = amounts.map((amount, place) => numeralFor(amount, place ? later : first));
  fields.forEach(({ text }, place) => {
    if (place) out('literal', ':');
    out('number', text);
  });
  if (settings.namesClock) {
    out('unit', wordsFor(amounts[0]?.target as Target, fields[0] as NumberText, settings).after);
  }
}
