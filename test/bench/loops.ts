import { getHeapSpaceStatistics } from 'node:v8';
import {
  CELSIUS,
  convertAll,
  converter,
  DECIBEL_MILLIWATT,
  FAHRENHEIT,
  FOOT,
  LITER_PER_100_KILOMETERS,
  METER,
  MILE_PER_GALLON,
  WATT,
} from 'unitsmith';
import { atMost, figure, table } from './report.js';
import { race, typedValues } from './timing.js';

const COUNT = 8192;
const values = typedValues(COUNT);
const computed = values.map((value) => value * Math.PI);
const out = new Float64Array(COUNT);

// V8 treats a local constant as known, but reads an imported name afresh after every store.
const [Foot, Meter] = [FOOT, METER];
const toMeters = converter(FOOT, METER);
const toFahrenheit = converter(CELSIUS, FAHRENHEIT);
const toConsumption = converter(MILE_PER_GALLON, LITER_PER_100_KILOMETERS);
const toLevel = converter(WATT, DECIBEL_MILLIWATT);

const LOOPS = {
  'bare arithmetic, `x / (1 / 12) * 0.0254`': () => {
    for (let i = 0; i < COUNT; i++) out[i] = (values[i] / 0.08333333333333333) * 0.0254;
  },
  '`METER.convert(FOOT.value(x))`, the classes as imported': () => {
    for (let i = 0; i < COUNT; i++) out[i] = METER.convert(FOOT.value(values[i]));
  },
  '`METER.convert(FOOT.value(x))`, the classes in local constants': () => {
    for (let i = 0; i < COUNT; i++) out[i] = Meter.convert(Foot.value(values[i]));
  },
  '`converter(FOOT, METER)`': () => {
    for (let i = 0; i < COUNT; i++) out[i] = toMeters(values[i]);
  },
  '`convertAll`, ft to m': () => {
    convertAll(values, 'ft', 'm', out);
  },
};

const OTHER_CASES = {
  '`converter`, full-precision values': () => {
    for (let i = 0; i < COUNT; i++) out[i] = toMeters(computed[i]);
  },
  '`convertAll`, full-precision values': () => {
    convertAll(computed, 'ft', 'm', out);
  },
  '`converter`, °C to °F': () => {
    for (let i = 0; i < COUNT; i++) out[i] = toFahrenheit(values[i]);
  },
  '`converter`, mpg to L/100 km': () => {
    for (let i = 0; i < COUNT; i++) out[i] = toConsumption(values[i]);
  },
  '`converter`, W to dBm': () => {
    for (let i = 0; i < COUNT; i++) out[i] = toLevel(values[i]);
  },
};

/** The growth of the young generation over one pass. A pass that a collection interrupts is left out. */
function bytesPerValue(loop: () => void) {
  const used = () => getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space').space_used_size;
  const growth = Array.from({ length: 21 }, () => {
    const before = used();
    for (let pass = 0; pass < 4; pass++) loop();
    return used() - before;
  });
  return Math.round(Math.min(...growth.filter((bytes) => bytes >= 0)) / COUNT / 4);
}

export function measureLoops() {
  // The other cases run in the same rounds, so the shared code is compiled for all of them, as in a real program.
  const all = { ...LOOPS, ...OTHER_CASES };
  const times = race(COUNT, all);
  const [bare, imported, local, exact, bulk] = Object.keys(LOOPS);
  const limits = { [imported]: 1.3, [local]: 1.3, [exact]: 7, [bulk]: 7 };
  const rows = Object.keys(all).map((name) => [
    name,
    `${figure(times[name])} ns`,
    name in limits ? atMost(times[name] / times[bare], limits[name], '×') : `${figure(times[name] / times[bare])} ×`,
    [exact, bulk].includes(name) ? atMost(bytesPerValue(all[name]), 0, 'B') : '',
  ]);
  table('In a loop', ['Loop', 'Time per value', 'Against bare arithmetic', 'Allocation per value'], rows);
}
