import { BUNDLERS, pluginFor, printed } from '../support/bundle.js';
import { linkedProject } from '../support/project.js';
import { atMost, figure, table } from './report.js';
import { race, typedValues } from './timing.js';

const COUNT = 8192;

const loop = (call: string) => `(values, out) => { for (let i = 0; i < ${COUNT}; i++) out[i] = ${call}; }`;

// The empty options keep the last call from being inlined.
const PROGRAM = `import { convert, converter, FOOT, METER } from 'unitsmith';
  const toMeters = converter(FOOT, METER);
  const none = {};
  console.log({
    converter: ${loop('toMeters(values[i])')},
    inlined: ${loop("convert(values[i], 'ft', 'm')")},
    byName: ${loop("convert(values[i], 'ft', 'm', none)")},
  });`;

export async function measureInlining() {
  const root = linkedProject({ 'main.js': PROGRAM });
  const [loops] = printed((await BUNDLERS.Vite(root, 'main.js', [await pluginFor('Vite', root)])).code);
  const [values, out] = [typedValues(COUNT), new Float64Array(COUNT)];
  const times = race(
    COUNT,
    Object.fromEntries(Object.keys(loops).map((name) => [name, () => loops[name](values, out)])),
  );
  table(
    'Inlined by the plugin',
    ['Loop in a Vite build', 'Time per value', 'Against `converter`'],
    [
      ['`converter(FOOT, METER)`', `${figure(times.converter)} ns`],
      [
        "`convert(x, 'ft', 'm')`, inlined",
        `${figure(times.inlined)} ns`,
        atMost(times.inlined / times.converter, 1.5, '×'),
      ],
      ['The same, left alone', `${figure(times.byName)} ns`, `${figure(times.byName / times.converter)} ×`],
    ],
  );
}
