import { agree } from '../amounts/agreement.js';
import type { Scan } from '../request/scan.js';
import { quote, type Span, unreadable } from '../text/source.js';
import type { Statement } from './statement.js';
/** Whether two statements can be the same amount or range, each rounded in its own unit. */
export function restates(one: Statement, other: Statement): boolean {
  return agree(one[0], other[0]) && (one[1] && other[1] ? agree(one[1], other[1]) : one[1] === other[1]);
}

/** The first statement, or an error if the second disagrees with it. */
export function ifRestated({ source }: Scan, one: Statement, other: Statement): Statement {
  if (restates(one, other)) return one;
  const spanOf = ([first, last = first]: Statement): Span => ({ start: first.start, end: last.end });
  throw unreadable(
    source,
    spanOf(other),
    `${quote(source, spanOf(one))} and ${quote(source, spanOf(other))} disagree by more than rounding`,
  );
}
