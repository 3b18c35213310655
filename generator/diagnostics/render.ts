import { printable, printableInPlace } from './printable.js';
import type { Diagnostic, Location } from './problems.js';

/** The most characters of a line that an excerpt shows on either side of the column. */
const CONTEXT = 80;

/** A diagnostic as a terminal shows it: place and message, then the line with the fault underlined. */
export function renderDiagnostic({ severity, message, hint, location, related }: Diagnostic): string {
  const lines = location
    ? [`${position(location)} ${severity}: ${message}`, ...excerpt(location, hint)]
    : [`${severity}: ${message}`, ...(hint ? [`  ${hint}`] : [])];
  if (related) lines.push(`${position(related)} note: first used here`, ...excerpt(related));
  return lines.map(printable).join('\n');
}

function position({ file, line, column }: Location): string {
  return `${file}:${line}:${column}`;
}

function excerpt({ line, column, length, excerpt: text }: Location, hint?: string): string[] {
  const from = Math.max(0, column - 1 - CONTEXT);
  const to = column - 1 + CONTEXT;
  const before = `${from ? '…' : ''}${text.slice(from, column - 1)}`;
  const shown = `${before}${text.slice(column - 1, to)}${text.length > to ? '…' : ''}`;
  const marks = `${' '.repeat([...before].length)}${'^'.repeat(Math.min(length, CONTEXT))}`;
  return [
    `  ${line} | ${printableInPlace(shown)}`,
    `  ${' '.repeat(`${line}`.length)} | ${marks}${hint ? ` ${hint}` : ''}`,
  ];
}
