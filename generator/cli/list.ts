import { printable } from '../diagnostics/printable.js';
import type { CodeTable } from '../runtime/codes/table.js';
import { dimensionNamed } from '../runtime/lookup/find-unit.js';
import type { Index } from '../runtime/lookup/registry/registry.js';
import { fold, normalize } from '../runtime/lookup/registry/spelling.js';
import type { UnitClass } from '../runtime/unit.js';
import { toJson } from './output.js';
import { loadUnits, type UnitFlags } from './registry.js';
import { BAD_INPUT, DONE } from './status.js';

interface Flags extends UnitFlags {
  readonly json?: boolean;
}

export async function listCommand(name: string | undefined, flags: Flags): Promise<number> {
  const loaded = await loadUnits(flags);
  if (!loaded) return BAD_INPUT;
  const { index } = loaded;
  if (name === undefined) {
    const dimensions = [...index.dimensions.values()].map(({ name, units }) => ({
      name,
      standard: units[0]?.id ?? '',
      units: units.length,
    }));
    print(dimensions, flags, ['Dimension', 'Standard', 'Units'], ({ name, standard, units }) => [
      name,
      standard,
      `${units}`,
    ]);
  } else {
    const codes = codesById(await loaded.codeTables());
    const matches = index.dimensions.has(name) ? [] : unitsMatching(index, name);
    const units = (matches.length ? matches : dimensionNamed(index, name).units).map(
      ({ id, dimension, symbol, singular, plural, otherSymbols = [], otherNames = [], informal = [] }) => ({
        id,
        ...(matches.length ? { dimension } : {}),
        symbol,
        singular,
        plural,
        aliases: [...otherSymbols, ...otherNames],
        informal,
        codes: codes.get(id),
      }),
    );
    const systems = [...new Set(units.flatMap((unit) => Object.keys(unit.codes ?? {})))].sort();
    print(
      units,
      flags,
      ['Id', ...(matches.length ? ['Dimension'] : []), 'Symbol', 'Name', ...systems, 'Aliases'],
      ({ id, dimension, symbol, singular, codes, aliases }) => [
        id,
        ...(dimension ? [dimension] : []),
        symbol,
        singular,
        ...systems.map((system) => codes?.[system]?.[0] ?? ''),
        aliases.join(', '),
      ],
    );
  }
  return DONE;
}

/** The units that have a word as a spelling, and then those that have it as a whole word within one. */
function unitsMatching({ dimensions }: Index, word: string): UnitClass[] {
  const wanted = fold(normalize(word));
  const spellingsOf = ({
    id,
    symbol,
    singular,
    plural,
    otherSymbols = [],
    otherNames = [],
    informal = [],
  }: UnitClass): string[] =>
    [id, symbol, singular, plural, ...otherSymbols, ...otherNames, ...informal].map((text) => fold(normalize(text)));
  const units = [...dimensions.values()].flatMap((dimension) => dimension.units);
  const within = units.filter((unit) => spellingsOf(unit).some((text) => ` ${text} `.includes(` ${wanted} `)));
  return [...new Set([...within.filter((unit) => spellingsOf(unit).includes(wanted)), ...within])];
}

function codesById(tables: readonly CodeTable[]): Map<string, Record<string, string[]>> {
  const all = new Map<string, Record<string, string[]>>();
  for (const { name, units } of tables)
    for (const [id, ...codes] of units)
      all.set(id, Object.assign(all.get(id) ?? Object.create(null), { [name]: codes }));
  return all;
}

function print<T>(items: readonly T[], { json }: Flags, headings: string[], toRow: (item: T) => string[]): void {
  const rows = [headings, ...items.map(toRow)].map((row) => row.map(printable));
  const widths = headings.map((_, column) => rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0));
  // The last column is not padded: one long list of aliases would lengthen every row.
  const padded = (cell: string, column: number): string =>
    column < headings.length - 1 ? cell.padEnd(widths[column] ?? 0) : cell;
  const lines = rows.map((row) => row.map(padded).join('  ').trimEnd());
  console.log(json ? toJson(items, 2) : lines.join('\n'));
}
