import { printable } from '../diagnostics/printable.js';
import type { CodeTable } from '../runtime/codes/table.js';
import { dimensionNamed } from '../runtime/lookup/find-unit.js';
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
    const units = dimensionNamed(index, name).units.map(
      ({ id, symbol, singular, plural, otherSymbols = [], otherNames = [], informal = [] }) => ({
        id,
        symbol,
        singular,
        plural,
        aliases: [...otherSymbols, ...otherNames],
        informal,
        codes: codes.get(id),
      }),
    );
    const systems = [...new Set(units.flatMap((unit) => Object.keys(unit.codes ?? {})))].sort();
    print(units, flags, ['Id', 'Symbol', 'Name', ...systems, 'Aliases'], ({ id, symbol, singular, codes, aliases }) => [
      id,
      symbol,
      singular,
      ...systems.map((system) => codes?.[system]?.[0] ?? ''),
      aliases.join(', '),
    ]);
  }
  return DONE;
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
