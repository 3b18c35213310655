import type { Keys } from '../../cache.js';
import { fromDecimal, fromNumber, ONE, over } from '../../exact/ratio.js';
import type { UnitLike } from '../../spelling-types.js';
import type { Fraction, Quantity } from '../../unit.js';
import { show, UnitError } from '../../unit-error.js';
import { MAX_LENGTH } from '../expressions/grammar.js';
import type { Candidates } from '../matching/disambiguate.js';
import { knownReadings, readingsOf } from '../matching/readings.js';
import { label } from '../matching/unknown-unit.js';
import { isDeclared } from '../registry/compatible.js';
import type { Index } from '../registry/registry.js';

/** A quantity that links two dimensions, such as `125 g/cup`. Text is written as in an expression, whatever the locale. */
export type Link = string | { readonly value: number; readonly unit: UnitLike };

export type Via = Link | readonly Link[];

export interface ViaOptions<V = Via> {
  /** The quantity that links two dimensions, such as a density, or a list of them. */
  readonly via?: V | undefined;
}

export interface ReadLink extends Candidates {
  readonly value: Fraction;
  /** As an error shows it. */
  readonly name: string;
}

/** Each link triples the ways that are tried. */
export const MAX_LINKS: number = 4;

const LINK_NUMBER = /^ *([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,3})?)(?:\/([1-9]\d*)(?![.\d]))? */i;

/** Adds a `via` to the keys of a cache. A quantity may be changed between calls, so it goes by its value and its unit. */
export function withVia(keys: Keys, via: unknown): Keys {
  if (!Array.isArray(via)) return via === undefined ? keys.and(via) : withLink(keys, via);
  let longer = keys.and(Array).and(via.length);
  for (let position = 0; position < via.length && position < MAX_LINKS; position++)
    longer = withLink(longer, via[position]);
  return longer;
}

function withLink(keys: Keys, link: unknown): Keys {
  return typeof link === 'string' ? keys.and(link) : keys.and((link as Quantity)?.value).and((link as Quantity)?.unit);
}

export function readLinks(index: Index, via: unknown): ReadLink[] {
  const links: unknown[] = Array.isArray(via) ? via : [via];
  if (links.length > MAX_LINKS) throw new UnitError('invalid-quantity', `via takes at most ${MAX_LINKS} quantities`);
  return links.map((link) => (typeof link === 'string' ? fromText(index, link) : fromQuantity(index, link)));
}

function fromText(index: Index, text: string): ReadLink {
  const [written = '', above, below] = (text.length <= MAX_LENGTH && LINK_NUMBER.exec(text)) || [];
  const input = text.slice(written.length);
  // An expression would multiply the parts of `1 h 30 min`, and the halves of `1 1/2 g`.
  const hasMore = /^(?!1\/\D|10\^)[\d:,]|^$|[^\s/*(^·] +[\d.]/.test(input.replace(/\bper /g, '/'));
  if (hasMore && !readingsOf(index, input).some(isDeclared)) {
    throw new UnitError(
      'invalid-quantity',
      `via needs one plain number and one unit, such as "125 g/cup", not ${show(text)}. parseQuantity reads other text`,
    );
  }
  const value = over(above ? fromDecimal(above) : ONE, below ? fromDecimal(below) : ONE);
  return { input, readings: knownReadings(index, input), value, name: show(text) };
}

function fromQuantity(index: Index, link: unknown): ReadLink {
  const { value, unit } = Object(link);
  if (!Number.isFinite(value)) {
    throw new UnitError('invalid-quantity', `via needs text, or a finite value and a unit, not ${show(link)}`);
  }
  return {
    input: unit,
    readings: knownReadings(index, unit),
    value: fromNumber(value),
    name: `${value} ${label(unit)}`,
  };
}
