import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { convert as convert8 } from 'convert';
import { dimensions, unitsOf } from 'unitsmith';
import { bundle, CONVERTER, esbuildSize, gzipSize, TWO_CLASSES } from '../support/bundle.js';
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

export async function measureFootprint() {
  for (const [name, program, limit] of [
    ['two classes', TWO_CLASSES, 600],
    ['two classes and `converter`', CONVERTER, 2000],
  ]) {
    atMost(`esbuild: ${name}`, esbuildSize(program), limit, 'B');
    atMost(`Rollup: ${name}`, gzipSize(await bundle('Rollup', program)), limit, 'B');
  }

  const imports = inFreshProcesses(
    { ours: timed("await import('unitsmith')"), theirs: timed("await import('unitsnet-js')") },
    15,
  );
  atMost('Import, against unitsnet-js', imports.ours[0] / imports.theirs[0], 1 / 3, '×');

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
  atMost('Type-checking 1,000 calls, against `convert` 8', checks.ours[0] / checks.theirs[0], 2, '×');

  table(
    'Start-up',
    ['Measure', 'unitsmith', 'Compared with'],
    [
      ['Import in Node', `${figure(imports.ours[0])} ms`, `unitsnet-js, ${figure(imports.theirs[0])} ms`],
      [
        `Type-checking 1,000 calls with ${pairs.length} spellings`,
        `${figure(checks.ours[0])} ms`,
        `\`convert\` 8, ${figure(checks.theirs[0])} ms`,
      ],
    ],
  );
}
