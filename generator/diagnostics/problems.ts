import { count } from './count.js';
import { LimitPassed, TOTALS, type Total } from './limits.js';
import { printable } from './printable.js';

/** A stretch of one line of a file. Lines and columns count from 1. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
  /** The whole line. */
  readonly excerpt: string;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The likely fix. */
  readonly hint?: string;
  readonly location?: Location;
  /** Where the same thing was first declared. */
  readonly related?: Location;
}

/** A file's decoded text, with LF line ends. */
export interface Source {
  readonly path: string;
  readonly text: string;
  readonly lineStarts: readonly number[];
}

export interface Place {
  readonly source: Source;
  readonly start: number;
  readonly length: number;
}

export function createSource(path: string, text: string, problems: Problems): Source {
  const lineStarts = [0];
  const source = { path, text, lineStarts };
  for (const { index } of text.matchAll(/\n/g)) {
    problems.spend(TOTALS.lines, 1, { source, start: index, length: 1 });
    lineStarts.push(index + 1);
  }
  return source;
}

export function locate({ source, start, length }: Place): Location {
  let line = 0;
  let after = source.lineStarts.length;
  while (after - line > 1) {
    const middle = (line + after) >> 1;
    if ((source.lineStarts[middle] ?? 0) <= start) line = middle;
    else after = middle;
  }
  const first = source.lineStarts[line] ?? 0;
  const end = (source.lineStarts[line + 1] ?? (source.text.indexOf('\n', first) + 1 || source.text.length + 1)) - 1;
  return {
    file: source.path,
    line: line + 1,
    column: start - first + 1,
    length: Math.max(1, Math.min(length, end - start)),
    excerpt: source.text.slice(first, end),
  };
}

type Severity = Diagnostic['severity'];

/** The most errors, and the most warnings, that are listed with a place. */
const MAX_LISTED = 200;

/** The most characters of a message or a hint that quotes a file. */
const MAX_MESSAGE = 2500;

/** A suggestion searches every candidate. All those of a run may take this many steps, about a second's worth. */
const MAX_HINT_STEPS = 50_000_000;

/** Collects the diagnostics of one run, and holds it to its totals. */
export class Problems {
  private readonly found: Map<string, Diagnostic> = new Map();
  private readonly placed: Record<Severity, number> = { error: 0, warning: 0 };
  private readonly spent: Map<Total, number> = new Map();
  /** Counts every report, though one repeated through a YAML alias is listed once. */
  errorCount: number = 0;
  hintSteps: number = 0;

  /** The errors that are listed, and the reports after those. */
  get distinctErrorCount(): number {
    return [...this.found.values()].filter(({ severity }) => severity === 'error').length + this.unlisted('error');
  }

  /** Whether the next error is worth a search for what was meant. */
  get offersHints(): boolean {
    return this.errorCount < MAX_LISTED && this.hintSteps < MAX_HINT_STEPS;
  }

  error(place: Place | undefined, message: string, hint?: string, related?: Place): undefined {
    this.errorCount++;
    this.add('error', place, message, hint, related);
    return undefined;
  }

  warn(place: Place | undefined, message: string, hint?: string): void {
    this.add('warning', place, message, hint, undefined);
  }

  /** Counts towards a total. Past it, reports that and throws `LimitPassed`. */
  spend(total: Total, amount: number, place: Place | undefined): void {
    const spent = (this.spent.get(total) ?? 0) + amount;
    this.spent.set(total, spent);
    if (spent <= total.most) return;
    // This error says why the run ended, so it is listed even when others no longer are.
    this.error(
      this.placed.error < MAX_LISTED ? place : undefined,
      `the definitions have more than ${total.most.toLocaleString('en')} ${total.what}`,
      'that is the limit for one module',
    );
    throw new LimitPassed();
  }

  /** In file order. */
  list(): Diagnostic[] {
    const listed = [...this.found.values()].sort(({ location: a }, { location: b }) =>
      a && b ? compareText(a.file, b.file) || a.line - b.line || a.column - b.column : Number(!!a) - Number(!!b),
    );
    for (const severity of ['warning', 'error'] as const) {
      const more = this.unlisted(severity);
      if (more) listed.push({ severity, message: `${count(more, `more ${severity}`)} not shown` });
    }
    return listed;
  }

  private unlisted(severity: Severity): number {
    return Math.max(0, this.placed[severity] - MAX_LISTED);
  }

  private add(severity: Severity, place: Place | undefined, text: string, hint?: string, related?: Place): void {
    const message = printable(place ? clipped(text) : text);
    const key = `${place?.source.path}:${place?.start}:${message}`;
    if (this.found.has(key) || (place && ++this.placed[severity] > MAX_LISTED)) return;
    this.found.set(key, {
      severity,
      message,
      ...(hint && { hint: printable(clipped(hint)) }),
      ...(place && { location: locate(place) }),
      ...(related && { related: locate(related) }),
    });
  }
}

function clipped(text: string): string {
  return text.length > MAX_MESSAGE ? `${text.slice(0, MAX_MESSAGE / 10)}…${text.slice(-MAX_MESSAGE / 10)}` : text;
}

/** By code unit, so that order never depends on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
