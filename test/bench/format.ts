import { convert as peer } from 'convert';
import { best, format, split } from 'unitsmith';
import de from 'unitsmith/locales/de';
import { atLeast, atMost, figure, table } from './report.js';
import { race, typedValues } from './timing.js';

const COUNT = 4096;

export function measureFormatting() {
  const values = Array.from(typedValues(COUNT));
  const intl = new Intl.NumberFormat('en', { style: 'unit', unit: 'meter' });
  const times = race(COUNT, {
    best: () => values.reduce((sum, value) => sum + best(value, 'm').value, 0),
    peer: () => values.reduce((sum, value) => sum + peer(value, 'm').to('best').quantity, 0),
    intl: () => values.reduce((sum, value) => sum + intl.format(value).length, 0),
    toBest: () => values.reduce((sum, value) => sum + format(value, 'm', { to: 'best' }).length, 0),
    toParts: () => values.reduce((sum, value) => sum + format(value, 'cm', { to: ['ft', 'in'] }).length, 0),
    usage: () =>
      values.reduce((sum, value) => sum + format(value, 'cm', { usage: 'person-height', locale: 'en-US' }).length, 0),
    usageInGerman: () =>
      values.reduce((sum, value) => sum + format(value, 'm', { usage: 'road', locale: 'de' }).length, 0),
    usageByName: () =>
      values.reduce((sum, value) => sum + format(value, 'm', { usage: 'road', locale: de, style: 'name' }).length, 0),
    split: () => values.reduce((sum, value) => sum + split(value, 'cm', ['ft', 'in'])[1], 0),
  });
  const calls = [
    ['`format` to the best unit', times.toBest, 1.5],
    ['`format` to feet and inches', times.toParts, 3],
    ['`format` with a usage', times.usage, 3],
    ['`format` with a usage, in German', times.usageInGerman, 3],
    ['`format` with a usage, by name from a pack', times.usageByName, 3],
    ['`split`', times.split, 1],
  ] as const;
  table(
    'Formatting',
    ['Call', 'Time', 'Against the one that heads its group'],
    [
      ["`to('best')` of `convert` 8", `${figure(times.peer)} ns`],
      ['`best`', `${figure(times.best)} ns`, atLeast(times.peer / times.best, 1.5, '× as fast')],
      ['A cached `Intl.NumberFormat` in unit style', `${figure(times.intl)} ns`],
      ...calls.map(([call, time, limit]) => [
        call,
        `${figure(time)} ns`,
        atMost(time / times.intl, limit, '× the time'),
      ]),
    ],
  );
}
