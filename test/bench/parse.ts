import { convertMany } from 'convert';
import { parse } from 'unitsmith';
import { mathjs, Qty } from './libraries.js';
import { atLeast, atMost, figure, table } from './report.js';
import { race, random, typedValues } from './timing.js';

const COUNT = 4096;

export function measureParsing() {
  const next = random(3);
  const pick = <T>(items: T[]) => items[Math.floor(next() * items.length)];
  const whole = (limit: number) => 1 + Math.floor(next() * limit);
  const durations = Array.from({ length: COUNT }, () =>
    pick([
      `${whole(23)}h ${whole(59)}min`,
      `${whole(59)}min ${whole(59)}s`,
      `${whole(9)}d ${whole(23)}h ${whole(59)}min`,
      `${whole(9)}.5h`,
    ]),
  );
  const singles = Array.from(typedValues(COUNT), (value) => {
    const [from, to] = pick([
      ['ft', 'm'],
      ['km', 'mi'],
      ['in', 'cm'],
      ['kg', 'lb'],
      ['oz', 'g'],
      ['km/h', 'm/s'],
      ['kPa', 'psi'],
    ]);
    return [`${value} ${from}`, to];
  });
  const times = race(COUNT, {
    durations: () => durations.reduce((sum, text) => sum + parse(text, 'ms'), 0),
    convertMany: () => durations.reduce((sum, text) => sum + convertMany(text).to('ms'), 0),
    singles: () => singles.reduce((sum, [text, to]) => sum + parse(text, to), 0),
    localized: () => singles.reduce((sum, [text, to]) => sum + parse(text, to, { locale: 'en' }), 0),
    mathjs: () => singles.reduce((sum, [text, to]) => sum + mathjs.unit(text).toNumber(to), 0),
    'js-quantities': () => singles.reduce((sum, [text, to]) => sum + Qty(text).to(to).scalar, 0),
  });
  const time = (key: string) => `${figure(times[key])} ns`;
  const slower = (key: string, ours: string, limit: number) => [
    time(key),
    atLeast(times[key] / times[ours], limit, '×'),
  ];
  table(
    'Parsing',
    ['Text', 'Parser', 'Time per text', 'Time against unitsmith'],
    [
      ['durations, `3h 20min`', 'unitsmith', time('durations')],
      ['', '`convertMany` of `convert` 8', ...slower('convertMany', 'durations', 1)],
      ['single quantities, `12.5 ft`', 'unitsmith', time('singles')],
      ['', 'unitsmith, with a `locale`', time('localized'), atMost(times.localized / times.singles, 3, '×')],
      ['', 'mathjs', ...slower('mathjs', 'singles', 5)],
      ['', 'js-quantities', ...slower('js-quantities', 'singles', 5)],
    ],
  );
}
