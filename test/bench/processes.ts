import { execFileSync } from 'node:child_process';
import { median } from './timing.js';

/** Runs module code in fresh processes, taking turns. Each prints a list of numbers; the result is their medians. */
export function inFreshProcesses(programs: Record<string, string>, rounds: number): Record<string, number[]> {
  const runs = Array.from({ length: rounds }, () =>
    Object.values(programs).map((code) =>
      JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' })),
    ),
  );
  return Object.fromEntries(
    Object.keys(programs).map((name, i) => [
      name,
      runs[0][i].map((_, column) => median(runs.map((run) => run[i][column]))),
    ]),
  );
}

/** In KiB, for code that has imported `readFileSync`. On Linux, `maxRSS` starts at the size of the process that began this one. */
export const PEAK = `process.platform === 'linux'
  ? /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
  : process.resourceUsage().maxRSS`;

/** Prints the milliseconds that the code takes, and the peak memory of the process in MiB. */
export function timed(code: string, setup = '') {
  return `import { readFileSync } from 'node:fs'; ${setup}; const start = performance.now(); ${code}; console.log([performance.now() - start, (${PEAK}) / 1024]);`;
}
