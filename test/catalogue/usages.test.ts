import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { registry } from '../../generated/api/functions.js';
import { cldr } from '../../generated/codes/index.js';

type Entry = { unit: string; geq?: number };
type Data = Record<string, Record<string, Record<string, Entry[]>>>;

const DATA: Data = createRequire(import.meta.url)('cldr-core/supplemental/unitPreferenceData.json').supplemental
  .unitPreferenceData;

/** No dimension counts items per volume, and years are times, whose default is that of durations. */
const LEFT_OUT = ['concentration default', 'year-duration default'];

test("the usages are CLDR's, and cooking", () => {
  const theirs: Record<string, unknown> = {};
  for (const [quantity, usages] of Object.entries(DATA)) {
    for (const [usage, regions] of Object.entries(usages)) {
      for (const [region, entries] of LEFT_OUT.includes(`${quantity} ${usage}`) ? [] : Object.entries(regions)) {
        // CLDR repeats a unit where only its rounding changes.
        const list = entries
          .filter(({ unit }, position) => entries[position + 1]?.unit !== unit)
          .map(({ unit, geq = 1 }) => ({
            units: unit.split('-and-').map((code) => cldr.unit(code.replace('food', 'kilo'))),
            from: geq,
          }));
        theirs[`${list[0]?.units[0]?.dimension} ${usage} ${region.replace('001', 'default')}`] = list.map(
          ({ units, from }) => `${units.map(({ id }) => id)} from ${from}`,
        );
      }
    }
  }
  const ours: Record<string, unknown> = {};
  for (const { name, usages: { cooking: _, ...usages } = {} } of registry().dimensions.values()) {
    // CLDR has no differences. They follow the temperature.
    for (const [usage, lists] of Object.entries(name === 'temperature-difference' ? {} : usages)) {
      for (const [regions, list] of Object.entries(lists)) {
        for (const region of regions.split(' '))
          ours[`${name} ${usage} ${region}`] = list.map(({ units, from = 1 }) => `${units} from ${from}`);
      }
    }
  }
  expect(ours).toEqual(theirs);
});
