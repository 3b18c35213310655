// `m` is a minute in `1h 30m` and a month in `1y 6m 3d`. The parts beside a contested spelling decide what it means.

import type { Meaning } from '../../lookup/loose/meaning.js';
import { isDeclared } from '../../lookup/registry/compatible.js';
import type { Declared } from '../../lookup/registry/registry.js';

/** The meanings of parts that run from large to small, with each contest settled or else left with no reading. */
export function byAdjacentParts(meanings: readonly Meaning[]): Meaning[] {
  return meanings.map((meaning, position) => {
    if (meaning.isShared) return inOrder(meaning, meanings[position - 1]);
    const rivals = distantRivals(meaning);
    const usual = meaning.readings.find((reading) => reading.dimension === rivals[0]?.dimension);
    const unitsOf = (others: readonly Meaning[]): Declared[] =>
      others
        .filter((other) => !distantRivals(other).length)
        .flatMap(({ readings }) => readings.filter(isDeclared))
        .filter(({ dimension }) => dimension === rivals[0]?.dimension);
    const before = unitsOf(meanings.slice(0, position)).slice(-1);
    const after = unitsOf(meanings.slice(position + 1)).slice(0, 1);
    const contenders = usual && isDeclared(usual) ? [usual, ...rivals] : rivals;
    const isInOrder = (unit: Declared): boolean =>
      before.every((other) => doublings(other, unit) > 0) && after.every((other) => doublings(unit, other) > 0);
    const isNearest = (unit: Declared): boolean =>
      [...before, ...after].some((other) =>
        contenders.every((each) => Math.abs(doublings(unit, other)) <= Math.abs(doublings(each, other))),
      );
    const likely = contenders.filter((unit) => isInOrder(unit) && (unit === usual || isNearest(unit)));
    if (likely.every((unit) => unit === usual)) return meaning;
    return likely.length === 1
      ? { readings: likely, rivals: [], doubts: [] }
      : { readings: [], rivals: likely, doubts: [] };
  });
}

/** A word of several units cannot be one that is as large as the part before it: in `1h 30m`, m is no month. */
function inOrder(meaning: Meaning, before: Meaning | undefined): Meaning {
  const larger = before?.readings.filter(isDeclared) ?? [];
  const readings = meaning.readings.filter(
    (unit) =>
      isDeclared(unit) && larger.some((other) => other.dimension === unit.dimension && doublings(other, unit) > 0),
  );
  return readings.length ? { ...meaning, readings } : meaning;
}

/** Neighbours cannot choose between the cups of two countries. */
function distantRivals({ readings, rivals }: Meaning): Declared[] {
  const units = [...readings.filter(isDeclared), ...rivals];
  const isAlone = (rival: Declared): boolean =>
    units.every((unit) => unit === rival || unit.dimension !== rival.dimension || Math.abs(doublings(unit, rival)) > 1);
  return rivals.filter(
    (rival) => isAlone(rival) && units.some((unit) => unit !== rival && unit.dimension === rival.dimension),
  );
}

/** How many times larger the first unit is, in doublings. */
function doublings(a: Declared, b: Declared): number {
  return Math.log2(b.unit.factor / a.unit.factor);
}
