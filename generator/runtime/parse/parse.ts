import { declaredUnitFor } from '../lookup/declared-unit.js';
import { describe } from '../lookup/disambiguate.js';
import { contextOf, type KnownDimension } from '../lookup/find-unit.js';
import { fitting, knownReadings, readingsNear, readingsOf, unknownUnit } from '../lookup/readings.js';
import { type Dimension, type Index, type Reading, type Registry, standardOf } from '../lookup/registry.js';
import type { Known, UnitLike, Words } from '../spelling-types.js';
import type { Quantity } from '../unit.js';
import { UnitError } from '../unit-error.js';
import { type Part, readParts } from './parts.js';
import { createQuickParse } from './quick-parse.js';
import { matchParts, total } from './sum-parts.js';

export interface ParseOptions {
  /** The language whose separators and digits the text uses. English unless given, never the host's. */
  readonly locale?: string | undefined;
}

export type Parse<W extends Words> = <To extends UnitLike>(
  text: string,
  to: Known<W, To>,
  options?: ParseOptions,
) => number;

export type ParseQuantity<W extends Words> = <D extends string = W['dimension']>(
  text: string,
  options?: ParseOptions & { readonly dimension?: KnownDimension<W, D> | undefined },
) => Quantity<D>;

export function createParse<W extends Words>(registry: Registry): Parse<W> {
  const quickParse = createQuickParse(registry);
  return (text: string, to: unknown, options?: ParseOptions): number => {
    const locale = options?.locale;
    const value = locale === undefined && typeof text === 'string' ? quickParse(text, to) : Number.NaN;
    return Number.isNaN(value) ? parseInto(registry(), text, to, locale)[0] : value;
  };
}

export function createParseQuantity<W extends Words>(registry: Registry): ParseQuantity<W> {
  return ((text: string, options?: ParseOptions & { readonly dimension?: string }): Quantity =>
    readQuantity(registry(), text, options?.dimension, options?.locale)) as ParseQuantity<W>;
}

/** The full parser: the value, and what `to` turned out to mean. */
export function parseInto(
  index: Index,
  text: string,
  to: unknown,
  locale: string | undefined,
): [value: number, to: Reading] {
  const readings = knownReadings(index, to);
  const parts = readParts(index, text, locale, readings);
  const found = matchParts(index, parts, { input: to, readings });
  return [total(text, parts, found), found.target];
}

export function readQuantity(
  index: Index,
  text: string,
  dimension: string | undefined,
  locale: string | undefined,
): Quantity {
  const context = contextOf(index, dimension);
  const parts = readParts(index, text, locale, context);
  const last = (parts[parts.length - 1] as Part).unit;
  const readings = readingsNear(index, last, context);
  // The parts tell each other's dimension: in 1h30m, m is no meter.
  const shared = context.length || parts.length === 1 ? context : dimensionsNamed(index, parts).map(standardOf);
  const candidates = shared === context ? readings : readingsNear(index, last, shared);
  if (!candidates.length) throw unknownUnit(index, last, shared);
  if (context.length && !fitting(candidates, context).length) {
    throw new UnitError(
      'incompatible-units',
      `${describe({ input: last, readings: candidates })} is not a unit of ${dimension}`,
    );
  }
  const usable = context.length ? fitting(candidates, context) : candidates;
  const meant =
    parts.length > 1 ? matchParts(index, parts, { input: last, readings: usable }).sources.slice(-1) : usable;
  const stated = declaredUnitFor(index, last, meant, context);
  const found = matchParts(index, parts, { input: stated.unit, readings: [stated] });
  return { value: total(text, parts, found), unit: stated.unit };
}

function dimensionsNamed(index: Index, parts: readonly Part[]): Dimension[] {
  return [...new Set(parts.flatMap(({ unit }) => readingsOf(index, unit).flatMap(({ dimension }) => dimension ?? [])))];
}
