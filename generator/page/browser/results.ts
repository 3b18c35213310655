import type { UnitClass } from '../../../generated/index.js';
import type { Answer, Row } from './answer.js';
import { element, fill } from './dom.js';
import type { NumberWriter } from './numbers.js';

/** What the text was taken for. The unit goes by its name, since a symbol may be the very thing in doubt. */
export function reading({ unit, rows }: Answer, write: NumberWriter): (Node | string)[] {
  const [value] = rows.find((row) => row.unit === unit)?.values ?? [];
  if (!unit || value === undefined) return ['a range'];
  return named(unit, [value], write);
}

/** The answer to a text that asked for one unit. */
export function headline({ wanted }: Answer, write: NumberWriter): HTMLElement[] {
  return wanted ? [element('span', { className: 'wanted' }, ' = ', ...named(wanted.unit, wanted.values, write))] : [];
}

function named(unit: UnitClass | string, values: readonly number[], write: NumberWriter): (Node | string)[] {
  const name = typeof unit === 'string' ? unit : values.at(-1) === 1 ? unit.singular : unit.plural;
  return [...numbersOf(values, write), ' ', element('bdi', {}, name)];
}

function numbersOf(values: readonly number[], write: NumberWriter): (Node | string)[] {
  return values.flatMap((value, position) => [...(position ? [' to '] : []), write(value)]);
}

/** The units that a `best` list has, from large to small, and then the rest. */
export function resultLists({ unit: written, rows }: Answer, write: NumberWriter): HTMLElement[] {
  const isCommon = ({ unit }: Row): boolean => !!document.getElementById(unit.id)?.classList.contains('common');
  const groups = [rows.filter(isCommon).sort(bySize), rows.filter((row) => !isCommon(row))].filter(
    ({ length }) => length,
  );
  return groups.map((group) => {
    const list = element('ul', {});
    fill(
      list,
      group.map((row) => item(row, row.unit === written, write)),
    );
    return list;
  });
}

function bySize({ unit: a }: Row, { unit: b }: Row): number {
  return Math.abs(a.factor) - Math.abs(b.factor);
}

function item({ unit, values }: Row, isWritten: boolean, write: NumberWriter): HTMLElement {
  const amount = values.length ? element('b', {}, ...numbersOf(values, write)) : 'no value in';
  return element(
    'li',
    { className: isWritten ? 'written' : '' },
    element('p', {}, amount, ' ', element('bdi', {}, unit.symbol)),
    // Tab passes over the list, which may be long. The dimension's link leads to the same rows.
    element('a', { href: `#${unit.id}`, tabIndex: -1 }, unit.plural),
  );
}
