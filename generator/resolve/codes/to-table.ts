import type { AtomRow, CodeTable, RatioText, SenseExtras, SenseRow } from '../../runtime/codes/table.js';
import type { Atom, Facts, Sense } from '../../runtime/codes/vocabulary.js';
import type { Ratio } from '../../runtime/unit.js';
import type { ResolvedSystem } from '../catalogue.js';

/** A system in the form that the runtime reads. */
export function toTable({ name, notice, grammar, prefixes, atoms, aliases, rows }: ResolvedSystem): CodeTable {
  const dimensions = new Numbering<Facts>();
  const products = new Numbering<CodeTable['products'][number]>();
  const senseRow = ({ measure, factors, curve, reciprocal, difference }: Sense): SenseRow => {
    const product = products.positionOf(factors.map(([facts, power]) => [dimensions.positionOf(facts), power]));
    const texts =
      curve &&
      present({ ...curve, offset: text(curve.offset), base: text(curve.base), multiplier: text(curve.multiplier) });
    const extras: SenseExtras | undefined = present({ curve: texts, reciprocal, difference });
    return extras ? [ratioText(measure.size), product, extras] : [ratioText(measure.size), product];
  };
  const atomRow = ([code, { sense, own, symbol, takesPrefixes, note }]: [string, Atom]): AtomRow => {
    const [size, product, others] = senseRow(sense);
    const extras = present({ ...others, own: own && senseRow(own), takesPrefixes, note });
    if (extras) return [code, size, product, symbol ?? '', extras];
    return symbol ? [code, size, product, symbol] : [code, size, product];
  };
  const atomRows = [...atoms].map(atomRow);
  return {
    name,
    ...(notice && { notice }),
    ...(grammar && { grammar }),
    dimensions: dimensions.items,
    products: products.items,
    prefixes: [...prefixes].map(([prefix, size]) => [prefix, ratioText(size)]),
    atoms: atomRows,
    ...(aliases.size && { aliases: [...aliases] }),
    units: rows.map(([{ id }, codes]) => [id, ...codes]),
  };
}

/** Gives equal values one position. */
class Numbering<T> {
  readonly items: T[] = [];
  private readonly positions: Map<string, number> = new Map();

  positionOf(item: T): number {
    const key = JSON.stringify(item);
    const position = this.positions.get(key) ?? this.items.push(item) - 1;
    this.positions.set(key, position);
    return position;
  }
}

/** Without the members that are not set; undefined if none is. */
function present<T extends object>(members: T): Partial<T> | undefined {
  const kept: Partial<T> = {};
  for (const key in members) if (members[key]) kept[key] = members[key];
  return Object.keys(kept).length ? kept : undefined;
}

function ratioText([numerator, denominator, piPower]: Ratio): RatioText {
  if (piPower) return `${numerator}/${denominator}/${piPower}`;
  return denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
}

function text(value: Ratio | undefined): RatioText | undefined {
  return value && ratioText(value);
}
