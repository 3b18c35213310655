// Parts add when they are one family, when a later one is a remainder, or after a plus. Anything else is no sum.

import { compare, isWhole, ONE, plus, toNumber } from '../../exact/ratio.js';
import { convertReading } from '../../lookup/matching/disambiguate.js';
import { systemsOf } from '../../lookup/preferences/systems.js';
import { isAdditive, isDeclared, sameUnit } from '../../lookup/registry/compatible.js';
import type { Reading } from '../../lookup/registry/registry.js';
import type { UnitError } from '../../unit-error.js';
import { quote, type Source, unreadable } from '../text/source.js';
import { agree, spread } from './agreement.js';
import type { Measured, Part } from './part.js';
import { ratioOf } from './subunit.js';

/** Parts that are known to add: their total in the unit of the last, and those parts. */
interface Run extends Part {
  readonly parts: readonly Part[];
  readonly last: Part;
}

/** Within this share of the whole, a would-be remainder is the whole again: `1 lb 450 g`. */
const RESTATED_SPREAD = 0.04;

/** The amount that the parts state, exactly, in the unit of the last part that counts. */
export function sumParts(source: Source, parts: readonly Part[]): Measured {
  const [first, ...others] = runsOf(source, parts);
  let total = first as Run;
  let isRestated = false;
  for (const run of others) {
    const isSame = agree(total, run);
    const isRest = !isRestated && isRemainder(total.last, run);
    if (isSame && isRest && spread(total, run) > RESTATED_SPREAD) throw doubtful(source, total, run);
    if (isSame) isRestated = true;
    else if (isRest) total = joined(total, run);
    else throw unrelated(source, total, run);
  }
  return total;
}

/** Units of one system; or, where either is in none, a whole number of one makes the other. */
export function isFamily(a: Reading, b: Reading): boolean {
  const [ours, theirs] = [isDeclared(a) ? systemsOf(a) : [], isDeclared(b) ? systemsOf(b) : []];
  if (ours.length && theirs.length) return ours.some((system) => theirs.includes(system));
  return isWhole(convertReading(ONE, a, b)) || isWhole(convertReading(ONE, b, a));
}

function runsOf(source: Source, parts: readonly Part[]): Run[] {
  const runs: Run[] = [];
  for (const part of parts) {
    const run = runs[runs.length - 1];
    const alone: Run = { ...part, parts: [part], last: part };
    if (run && continues(source, run, part)) runs[runs.length - 1] = joined(run, alone);
    else runs.push(alone);
  }
  return runs;
}

function continues(source: Source, run: Run, part: Part): boolean {
  const odd = [run.unit, part.unit].find((unit) => !isAdditive(unit));
  const isExplicit = part.joiner === 'plus' || part.joiner === 'field';
  if (odd && (isExplicit || sameUnit(run.unit, part.unit) || !agree(run, part))) {
    throw unreadable(source, part, `readings in ${odd.unit?.plural} do not add, so there can be only one part`);
  }
  if (odd || isExplicit) return !odd;
  if (run.parts.some(({ unit }) => !compare(convertReading(ONE, unit, part.unit), ONE))) {
    throw unreadable(
      source,
      part,
      'it has the same unit twice, as a list does. To add the amounts, put + between them',
    );
  }
  if (!isFamily(run.unit, part.unit)) return false;
  const ratio = ratioOf(run.unit, part.unit);
  if (toNumber(part.value) < ratio && ratio > 1 && isWhole(run.last.value)) return true;
  const isRounded = ![run.value, part.value, convertReading(ONE, run.unit, part.unit)].every(isWhole);
  if (isRounded ? agree(run, part) : !spread(run, part)) throw doubtful(source, run, part);
  if (part.joiner === 'space' || (part.joiner === 'and' && ratio > 1 && isWhole(run.last.value))) return true;
  throw unreadable(source, part, 'it is a list of amounts. To add them, put + between them');
}

/** Less than one of a larger unit, after a whole number of that. */
function isRemainder(before: Part, { value, unit }: Measured): boolean {
  const isSmaller = ratioOf(before.unit, unit) > 1 && compare(convertReading(value, unit, before.unit), ONE) < 0;
  return isAdditive(unit) && isWhole(before.value) && isSmaller;
}

function joined(a: Run, b: Run): Run {
  const value = plus(convertReading(a.value, a.unit, b.unit), b.value);
  return { ...b, start: a.start, joiner: a.joiner, value, parts: [...a.parts, ...b.parts] };
}

function doubtful(source: Source, a: Measured, b: Measured): UnitError {
  const cause = `${quote(source, b)} may add to ${quote(source, a)}, or state it again`;
  return unreadable(source, b, `${cause}. Put + before it, or brackets around it`);
}

function unrelated(source: Source, a: Measured, b: Measured): UnitError {
  const cause = `${quote(source, b)} neither agrees with ${quote(source, a)} nor is a remainder of it`;
  return unreadable(source, b, `${cause}. To add the amounts, put + between them`);
}
