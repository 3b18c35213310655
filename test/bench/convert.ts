import { esbuildSize } from '../support/bundle.js';
import { isNearest, meaning } from '../support/oracle.js';
import { LIBRARIES, PAIRS } from './libraries.js';
import { atLeast, atMost, figure, table } from './report.js';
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
    const size = esbuildSize(program);
    if (name === 'unitsmith') atMost('esbuild: `convert` with the whole catalogue', size, 45000, 'B');
    return [name, `${figure(times[name])} ns`, `${((100 * exact) / COUNT).toFixed(1)}%`, `${figure(size)} B`];
  });
  table('Converting by name', ['Library', 'Time per call', 'Nearest double', 'Bundle'], rows);
  atLeast('`convert`, against `convert` 8', times.convert / times.unitsmith, 2, '× as fast');
}
