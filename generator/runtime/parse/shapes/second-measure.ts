// A text may give a second measure: `130 g (0.5 cup)`, `4 oz/112 g`. It is checked against the first, and never added.

import { toNumber } from '../../exact/ratio.js';
import { qualifierIn } from '../../lookup/matching/unknown-unit.js';
import { fits, fitting, isAdditive, isDeclared } from '../../lookup/registry/compatible.js';
import { show, UnitError } from '../../unit-error.js';
import { agree } from '../amounts/agreement.js';
import { ratioOf } from '../amounts/subunit.js';
import { type Scan, scanOf } from '../request/scan.js';
import { readNumeral, startsNumeral } from '../text/numeral.js';
import { attempt, placed, quote, type Span, unreadable } from '../text/source.js';
import { isPowerOf } from '../text/usual-fraction.js';
import { readPieces } from '../units/pieces.js';
import { usableReadings } from '../units/unit-meaning.js';
import { readCompass } from './compass.js';
import { readStatement, type Statement } from './statement.js';

export function readMeasures(scan: Scan): Statement {
  return (
    readCompass(scan) ??
    readBracketed(scan) ??
    readAlternative(scan) ??
    readStatement(scan, { start: 0, end: scan.source.text.length })
  );
}

function readBracketed(scan: Scan): Statement | undefined {
  const { source, notation } = scan;
  const [, before = '', open = '', inside = ''] =
    /^([^([]*[^([ /*·^])( ?[([] ?)([^()[\]]*[^()[\] ]) ?[)\]]$/.exec(source.text) ?? [];
  const first = { start: 0, end: before.length };
  const second = { start: first.end + open.length, end: first.end + open.length + inside.length };
  if (
    /\bper$/.test(before) ||
    !inside ||
    !startsNumeral(source.text, second.start + Number(/^[+-]/.test(inside)), notation)
  )
    return undefined;
  const pieces = readPieces(scan, first);
  const unit = pieces[pieces.length - 1]?.unit;
  const qualified = source.text.slice(unit?.start);
  // In `5 (100 g)` the bracket is the unit, and in `1 Btu (59 °F)` it may be part of one.
  const isUnit = unit ? usableReadings(scan, qualified).some(isDeclared) : pieces.length === 1 && !scan.defaultUnit;
  if (isUnit) return undefined;

  const [one, other] = [attempt(() => readStatement(scan, first)), attempt(() => readStatement(scan, second))];
  const free = scanOf({ ...scan, target: undefined, context: [], among: undefined, defaultUnit: undefined }, source);
  const [oneAlone, otherAlone] = [
    attempt(() => readStatement(free, first)),
    attempt(() => readStatement(free, second)),
  ];
  if (!(one instanceof UnitError || other instanceof UnitError) && fits(one[0].unit, other[0].unit)) {
    // In `4 oz (1 cup)` the ounces are a mass after all.
    const isOther = (alone: Statement | UnitError): boolean =>
      !(alone instanceof UnitError || fitting([alone[0].unit], scan.context).length);
    const isSettled = restates(one, other) || !scan.context.length || isOther(oneAlone) === isOther(otherAlone);
    return isSettled ? ifRestated(scan, one, other) : isOther(oneAlone) ? other : one;
  }
  if (!(otherAlone instanceof UnitError || isAdditive(otherAlone[0].unit))) {
    const cause =
      qualifierIn(scan.index, qualified) ?? `${quote(source, second)} is a condition, and no second measure`;
    throw placed(source, second, new UnitError('unknown-unit', `Unknown unit ${show(qualified)}: ${cause}`));
  }
  // The measure that is not used must still be one.
  const [kept, left, leftAlone] = one instanceof UnitError ? [other, one, oneAlone] : [one, other, otherAlone];
  if (kept instanceof UnitError) throw one;
  const isMeasure = !(leftAlone instanceof UnitError) || leftAlone.code === 'ambiguous-unit';
  const isUnfit =
    left instanceof UnitError && (left.code === 'incompatible-units' || (!scan.context.length && kept === one));
  if (left instanceof UnitError && !(isUnfit && isMeasure)) throw left;
  // A measure that needs no link is better than one that does.
  const isDirect = ([{ unit }]: Statement): boolean => fitting([unit], scan.across?.goal.readings ?? []).length > 0;
  return left instanceof UnitError || isDirect(kept) || !isDirect(left) ? kept : left;
}

/** Undefined unless both sides are one kind of quantity, since a slash also divides: `5 L/100 km`. */
function readAlternative(scan: Scan): Statement | undefined {
  const { source, notation } = scan;
  const found = /([^\d\s¼-¾⅐-⅞+]| )(?:\/ ?|or |[=≈|] ?)(?=[+-]?[\d.,¼-¾⅐-⅞])/.exec(source.text);
  const [written = '', last = ''] = found ?? [];
  const first = { start: 0, end: (found?.index ?? 0) + last.trim().length };
  const second = { start: (found?.index ?? 0) + written.length, end: source.text.length };
  if (!found || (last !== ' ' && written.includes('or')) || /^[\d ]+$/.test(source.text.slice(0, first.end)))
    return undefined;
  if (
    /\d \/ ?\d/.test(source.text.slice(first.end - 1, second.start + 1)) &&
    !/\p{L}[23]$/u.test(source.text.slice(0, first.end))
  )
    return undefined;
  const [one, other] = [attempt(() => readStatement(scan, first)), attempt(() => readStatement(scan, second))];
  if (one instanceof UnitError || other instanceof UnitError || !fits(one[0].unit, other[0].unit)) return undefined;
  const below = readNumeral(source, second.start, notation);
  const ratio = ratioOf(one[0].unit, other[0].unit);
  const isShare = (below && isPowerOf(10, toNumber(below.value))) || (ratio !== 1 && isPowerOf(10, ratio));
  const mayDivide = written.includes('/') && !scan.context.length && isShare;
  return mayDivide && (isPowerOf(10, ratio) || !restates(one, other)) ? undefined : ifRestated(scan, one, other);
}

function restates(one: Statement, other: Statement): boolean {
  return agree(one[0], other[0]) && (one[1] && other[1] ? agree(one[1], other[1]) : one[1] === other[1]);
}

function ifRestated({ source }: Scan, one: Statement, other: Statement): Statement {
  if (restates(one, other)) return one;
  const spanOf = ([first, last = first]: Statement): Span => ({ start: first.start, end: last.end });
  throw unreadable(
    source,
    spanOf(other),
    `${quote(source, spanOf(one))} and ${quote(source, spanOf(other))} disagree by more than rounding`,
  );
}
