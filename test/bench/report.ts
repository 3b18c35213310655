import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/project.js';

const PAGE = join(ROOT, 'docs/performance.md');

const tables = new Map<string, string>();

export function figure(value: number) {
  return value.toLocaleString('en', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** Short rows are filled with empty cells. */
export function table(title: string, headings: string[], rows: string[][]) {
  const line = (cells: string[]) => `| ${headings.map((_, column) => cells[column] ?? '').join(' | ')} |\n`;
  const text = `${line(headings)}|${'---|'.repeat(headings.length)}\n${rows.map(line).join('')}`;
  tables.set(title, text);
  console.log(`### ${title}\n\n${text}`);
}

/** A cell with a figure and its target. */
export function atMost(value: number, limit: number, unit: string) {
  return `${figure(value)} ${unit} (${value <= limit ? 'target' : '**misses**'} ≤ ${figure(limit)})`;
}

export function atLeast(value: number, limit: number, unit: string) {
  return `${figure(value)} ${unit} (${value >= limit ? 'target' : '**misses**'} ≥ ${figure(limit)})`;
}

/** Puts each table of this run in place of the first one under its title in the docs. */
export function writeTables(machine: string) {
  const sections = readFileSync(PAGE, 'utf8')
    .replace(/^Node \d.*/m, machine)
    .split(/^(?=#)/m);
  for (const [title, text] of tables) {
    const at = sections.findIndex((section) => section.startsWith(`### ${title}\n`) && section.includes('\n|'));
    if (at < 0) throw new Error(`${PAGE} has no table under "${title}"`);
    sections[at] = sections[at].replace(/(^\|.*\n)+/m, () => text);
  }
  writeFileSync(PAGE, sections.join(''));
}
