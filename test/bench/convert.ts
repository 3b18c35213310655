import { esbuildSize } from '../support/bundle.js';
import { isNearest, meaning } from '../support/oracle.js';
import { LIBRARIES, PAIRS } from './libraries.js';
import { atLeast, figure, table } from './report.js';
import { race, random, typedValues } from './timing.js';

const COUNT = 8192;

export function compareLibraries() {
  const values = typedValues(COUNT);
  const next = random(2);
  const pairs = Array.from(values, () => PAIRS[Math.floor(next() * PAIRS.length)]);
  const kinds = pairs.map(({ kind }) => kind);
  const tasks = Object.entries(LIBRARIES).map(([name, { column, call }]) => {
    // Each library gets a loop of its own source, or the engine would share one call site among them all.
    const loop = new Function(
      'call',
      'values',
      'from',
      'to',
      'kinds',
      `// ${name}\nreturn () => { let sum = 0; for (let i = 0; i < values.length; i++) sum += call(values[i], from[i], to[i], kinds[i]); return sum; }`,
    );
    return [
      name,
      loop(
        call,
        values,
        pairs.map(({ from }) => from[column]),
        pairs.map(({ to }) => to[column]),
        kinds,
      ),
    ];
  });
  const times = race(COUNT, Object.fromEntries(tasks));
  const rows = Object.entries(LIBRARIES).map(([name, { column, call, program }]) => {
    const exact = pairs.filter(({ from, to, kind, truth }, i) =>
      isNearest(call(values[i], from[column], to[column], kind), truth(meaning(values[i]))),
    ).length;
    const speed = times.convert / times[name];
    return [
      name,
      `${figure(times[name])} ns`,
      name === 'unitsmith' ? atLeast(speed, 3, '×') : `${figure(speed)} ×`,
      `${((100 * exact) / COUNT).toFixed(1)}%`,
      program ? `${figure(esbuildSize(program) / 1000)} kB` : '[Below](#bundles-that-take-spellings)',
    ];
  });
  table(
    'Converting by name',
    ['Library', 'Time per call', 'Speed against `convert` 8', 'Nearest double', 'Bundle'],
    rows,
  );
}
