import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { convert as convert8 } from 'convert';
import { dimensions, unitsOf } from 'unitsmith';
import { inFreshProcesses, timed } from './processes.js';
import { atMost, figure, table } from './report.js';

/** Each spelling that `convert` 8 has too, quoted, beside its standard's. The checker caches, so variety counts. */
function sharedPairs() {
  const isShared = ([from, to]) => {
    try {
      return convert8(1, from).to(to) > 0;
    } catch {
      return false;
    }
  };
  return dimensions
    .flatMap(unitsOf)
    .flatMap(({ symbol, singular, plural, standard }) =>
      [symbol, singular, plural].map((text) => [text, standard.symbol]),
    )
    .filter(isShared)
    .map((pair) => pair.map((text) => JSON.stringify(text)));
}

export function measureStartUp() {
  const first = (name: string) => timed(`(await import('${name}')).convert(1, 'ft', 'm')`);
  const imports = inFreshProcesses(
    {
      peer: timed("(await import('convert')).convert(1, 'ft').to('m')"),
      whole: first('unitsmith'),
      everyday: first('unitsmith/everyday'),
      unitsnet: timed("(await import('unitsnet-js')).Length.FromFeet(1).Meters"),
    },
    15,
  );

  // Inside the checkout, so that both packages resolve by name.
  const folder = 'dist/bench';
  mkdirSync(folder, { recursive: true });
  const pairs = sharedPairs();
  const check = (name: string, call: (x: number, from: string, to: string) => string) => {
    const calls = Array.from(
      { length: 1000 },
      (_, i) => `export const x${i}: number = ${call(i, ...pairs[i % pairs.length])};`,
    );
    writeFileSync(`${folder}/${name}.ts`, `import { convert } from '${name}';\n${calls.join('\n')}\n`);
    const options =
      "{ strict: true, skipLibCheck: true, noEmit: true, types: [], lib: ['lib.es2020.d.ts'], module: ts.ModuleKind.NodeNext }";
    const run = `const [problem] = ts.getPreEmitDiagnostics(ts.createProgram(['${folder}/${name}.ts'], ${options})); if (problem) throw problem.messageText`;
    return timed(run, "const { default: ts } = await import('typescript')");
  };
  const checks = inFreshProcesses(
    {
      ours: check('unitsmith', (x, from, to) => `convert(${x}, ${from}, ${to})`),
      theirs: check('convert', (x, from, to) => `convert(${x}, ${from}).to(${to})`),
    },
    7,
  );
  rmSync(folder, { recursive: true });

  const row = (name: string, [ours]: number[], [theirs]: number[], limit: number) => [
    name,
    `${figure(ours)} ms`,
    atMost(ours / theirs, limit, '×'),
  ];
  table(
    'Start-up',
    ['Measure', 'Time', 'Against `convert` 8'],
    [
      ['Import in Node and first result: `convert` 8', `${figure(imports.peer[0])} ms`],
      row('`unitsmith/everyday`', imports.everyday, imports.peer, 2),
      row('`unitsmith`', imports.whole, imports.peer, 3),
      ['unitsnet-js', `${figure(imports.unitsnet[0])} ms`, `${figure(imports.unitsnet[0] / imports.peer[0])} ×`],
      [`Type-checking 1,000 calls with ${pairs.length} spellings: \`convert\` 8`, `${figure(checks.theirs[0])} ms`],
      row('`unitsmith`', checks.ours, checks.theirs, 2),
    ],
  );
}
