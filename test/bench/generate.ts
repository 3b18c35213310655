import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inFreshProcesses, timed } from './processes.js';
import { atMost, figure, table } from './report.js';

function writeDefinitions(folder: string, total: number, perDimension: number, withChecks: boolean) {
  mkdirSync(folder);
  for (let d = 0; d < total / perDimension; d++) {
    const units = Array.from({ length: perDimension }, (_, u) => {
      const size = u % 2 ? `factor: ${u}/7` : `equals: ${u}.5 U${d}_${u >> 1}`;
      return `  U${d}_${u}:\n    symbol: u${d}x${u}\n${u ? `    ${size}\n` : ''}`;
    });
    // An odd unit has the factor u/7, and an even one is u.5 of the unit with half its number.
    const checks = units.map(
      (_, u) => `  - ${u % 2 ? `${u} U${d}_${u} = 7 U${d}_0` : `1 U${d}_${u} = ${u ? `${u}.5` : 1} U${d}_${u >> 1}`}\n`,
    );
    const text = `dimension: d${d}\nstandard: U${d}_0\nunits:\n${units.join('')}`;
    writeFileSync(join(folder, `d${d}.yaml`), withChecks ? `${text}checks:\n${checks.join('')}` : text);
  }
}

export function measureGenerator() {
  const root = mkdtempSync(join(tmpdir(), 'unitsmith-bench-'));
  const program = (total: number, perDimension: number, withChecks = false) => {
    const [paths, out] = ['units', 'out'].map((name) => join(root, `${name}-${total}-${perDimension}-${withChecks}`));
    writeDefinitions(paths, total, perDimension, withChecks);
    const run = `const { ok } = await (await import('unitsmith/generator')).generate(${JSON.stringify({ paths: [paths], out })}); if (!ok) throw 'failed'`;
    return timed(run, `(await import('node:fs')).rmSync(${JSON.stringify(out)}, { recursive: true, force: true })`);
  };
  const { morph, ...runs } = inFreshProcesses(
    {
      morph: timed("await import('ts-morph')"),
      '1,000 in one dimension': program(1000, 1000),
      '10,000 in one dimension': program(10000, 10000),
      '1,000 in dimensions of ten': program(1000, 10),
      '10,000 in dimensions of ten': program(10000, 10),
      '1,000 with a check each': program(1000, 1000, true),
      '10,000 with a check each': program(10000, 10000, true),
    },
    9,
  );
  rmSync(root, { recursive: true });
  const row = (name: string, [time, memory]: number[]) => [name, `${figure(time)} ms`, `${figure(memory)} MiB`];
  const rows = ['in one dimension', 'in dimensions of ten', 'with a check each'].flatMap((layout) => {
    const [small, large] = [runs[`1,000 ${layout}`], runs[`10,000 ${layout}`]];
    return [
      [...row(`1,000 ${layout}`, small), atMost(small[0] / morph[0], 3, '× the import')],
      [...row(`10,000 ${layout}`, large), ...[0, 1].map((i) => atMost(large[i] / small[i], 10, '× that of 1,000'))],
    ];
  });
  table(
    'Generating',
    ['Units', 'Time', 'Peak memory', 'Ratio of time', 'Ratio of memory'],
    [row('Importing ts-morph alone', morph), ...rows],
  );
}
