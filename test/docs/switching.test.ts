// Holds the tables of docs/switching.md against the packages that they describe.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as convertPackage from 'convert';
import convertUnits from 'convert-units';
import { expect, test } from 'vitest';
import * as units from '../../generated/index.js';
import { ROOT } from '../support/project.js';
import { ALL_UNITS, failure, relativeError } from '../support/units.js';

const page = readFileSync(join(ROOT, 'docs/switching.md'), 'utf8');

/** The rows under a heading; each cell is the list of its code spans. */
function rowsOf(heading: string) {
  const lines = page
    .split(`## ${heading}`)[1]
    .split('\n## ')[0]
    .match(/^\|.*\|/gm)
    .slice(2);
  return lines.map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => Array.from(cell.matchAll(/`(.+?)`/g), ([, code]) => code)),
  );
}

const evaluate = (code: string, scope: object) => new Function('scope', `with (scope) return ${code};`)(scope);

/** The other packages round their factors. */
const CLOSE = 1e-4;

/** Each package's conversion, and a unit of the same measure on whose size we agree. To `convert`, `m` is also a time. */
const AGREED = 's m m2 l kg K B m/s s/m Pa A V W VA VAR J Wh VARh l/s lx Hz deg ppm N ea cd cd/m2'.split(' ');
const PACKAGES = {
  convert: (from: string, to: string) => convertPackage.convert(1, from).to(to),
  'convert-units': (from: string, to: string) => convertUnits(1).from(from).to(to),
};

function attempt(make: () => number) {
  try {
    return make();
  } catch {
    return undefined;
  }
}

function sizeThere(name: string, spelling: string) {
  const to = AGREED.find((unit) => attempt(() => PACKAGES[name](spelling, unit)) !== undefined);
  return to && { to, value: PACKAGES[name](spelling, to) };
}

const differences = rowsOf('Spellings that mean another size').map(
  ([[name = 'convert-units'], spellings, [there], [here]]) => ({ name, spellings, there, here }),
);

test.each(rowsOf('Calls').map((row) => row.map(([code]) => code)))(
  '%s, %s and %s give %s',
  (first, second, ours, result) => {
    const calls = [
      [first, convertPackage],
      [second, { convert: convertUnits }],
      [ours, units],
    ];
    for (const [code, scope] of calls) if (code) expect(evaluate(code, scope), code).toBe(evaluate(result, {}));
  },
);

test.each(differences)(
  'in $name, $spellings.0 is $there, and here $here',
  ({ name, spellings: [spelling], there, here }) => {
    const { to, value } = sizeThere(name, spelling);
    expect(relativeError(value, units.parse(there, to))).toBeLessThan(CLOSE);
    expect(units.convert(1, spelling, to)).toBe(units.parse(here, to));
  },
);

test.each(Object.keys(PACKAGES))('the spellings of %s that mean another size are all listed', (name) => {
  const ours = ALL_UNITS.flatMap((unit) =>
    [
      unit.symbol,
      unit.singular,
      unit.plural,
      unit.otherSymbols ?? [],
      unit.otherNames ?? [],
      unit.informal ?? [],
    ].flat(),
  );
  const differing = [...new Set<string>(name === 'convert' ? ours : convertUnits().possibilities())].filter(
    (spelling) => {
      const there =
        (name !== 'convert' || convertPackage.getMeasureKind(spelling) !== undefined) && sizeThere(name, spelling);
      const here = there && attempt(() => units.convert(1, spelling, there.to));
      return typeof here === 'number' && relativeError(here, there.value) > CLOSE;
    },
  );
  const listed = differences.flatMap((row) => (row.name === name ? row.spellings : []));
  expect(differing.toSorted()).toEqual(listed.toSorted());
});

test.each(rowsOf('Spellings that are refused').map((row) => row.flat()))(
  '%s is refused, and %s is the same',
  (theirs, ours) => {
    const { to, value } = sizeThere('convert-units', theirs);
    failure(() => units.convert(1, theirs, to));
    expect(relativeError(units.convert(1, ours, to), value)).toBeLessThan(CLOSE);
  },
);
