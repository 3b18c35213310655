const targets: string[][] = [];

export function figure(value: number) {
  return value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

export function table(title: string, headings: string[], rows: string[][]) {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  console.log(
    [`### ${title}`, '', line(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(line), ''].join('\n'),
  );
}

export function atMost(measure: string, value: number, limit: number, unit: string) {
  targets.push([
    measure,
    `${figure(value)} ${unit}`,
    `at most ${figure(limit)} ${unit}`,
    value <= limit ? 'yes' : 'no',
  ]);
}

export function atLeast(measure: string, value: number, limit: number, unit: string) {
  targets.push([
    measure,
    `${figure(value)} ${unit}`,
    `at least ${figure(limit)} ${unit}`,
    value >= limit ? 'yes' : 'no',
  ]);
}

export function printTargets() {
  table('Targets', ['Measure', 'Result', 'Target', 'Met'], targets);
}
