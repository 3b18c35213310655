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

export function createSource(path: string, text: string): Source {
  return { path, text, lineStarts: [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)] };
}

export function locate({ source, start, length }: Place): Location {
  let [line, after] = [0, source.lineStarts.length];
  while (after - line > 1) {
    const middle = (line + after) >> 1;
    if ((source.lineStarts[middle] as number) <= start) line = middle;
    else after = middle;
  }
  const first = source.lineStarts[line] as number;
  const end = (source.lineStarts[line + 1] ?? source.text.length + 1) - 1;
  return {
    file: source.path,
    line: line + 1,
    column: start - first + 1,
    length: Math.max(1, Math.min(length, end - start)),
    excerpt: source.text.slice(first, end),
  };
}

/** Collects the diagnostics of one run. */
export class Problems {
  private readonly found: Map<string, Diagnostic> = new Map();
  /** Counts every report, though one repeated through a YAML alias is listed once. */
  errorCount: number = 0;

  error(place: Place | undefined, message: string, hint?: string, related?: Place): undefined {
    this.errorCount++;
    this.add('error', place, message, hint, related);
    return undefined;
  }

  warn(place: Place | undefined, message: string, hint?: string): void {
    this.add('warning', place, message, hint, undefined);
  }

  /** In file order. */
  list(): Diagnostic[] {
    return [...this.found.values()].sort(({ location: a }, { location: b }) =>
      a && b ? compareText(a.file, b.file) || a.line - b.line || a.column - b.column : Number(!!a) - Number(!!b),
    );
  }

  private add(
    severity: Diagnostic['severity'],
    place: Place | undefined,
    message: string,
    hint?: string,
    related?: Place,
  ): void {
    this.found.set(`${place?.source.path}:${place?.start}:${message}`, {
      severity,
      message,
      ...(hint && { hint }),
      ...(place && { location: locate(place) }),
      ...(related && { related: locate(related) }),
    });
  }
}

/** By code unit, so that order never depends on the machine's locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
