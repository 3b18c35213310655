import { convert, parseQuantity } from 'unitsmith';
import { atMost, figure, table } from './report.js';
import { race, typedValues } from './timing.js';

const COUNT = 4096;

const LINKS = {
  'As text': '125 g/cup',
  'As a `Quantity`': parseQuantity('0.53 g/mL'),
  'A list of two': ['125 g/cup', '3.7 V'],
};

export function measureLinks() {
  const values = typedValues(COUNT);
  const loop = (to: string, options?: object) => () => {
    let sum = 0;
    for (let i = 0; i < COUNT; i++) sum += convert(values[i], 'cup', to, options);
    return sum;
  };
  const linked = Object.entries(LINKS).map(([name, via]) => [name, loop('g', { via })]);
  const { plain, ...times } = race(COUNT, { plain: loop('mL'), ...Object.fromEntries(linked) });
  table(
    'Across dimensions',
    ['`via`, from cups to grams', 'Time per call', 'Against a plain `convert`'],
    Object.entries(times).map(([name, time]) => [name, `${figure(time)} ns`, atMost(time / plain, 3, '×')]),
  );
}
