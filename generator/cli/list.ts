import { printable } from '../diagnostics/printable.js';
import { dimensionNamed } from '../runtime/lookup/find-unit.js';
import { toJson } from './output.js';
import { loadIndex, type UnitFlags } from './registry.js';
import { BAD_INPUT, DONE } from './status.js';

interface Flags extends UnitFlags {
  readonly json?: boolean;
}

export async function listCommand(name: string | undefined, flags: Flags): Promise<number> {
  const index = await loadIndex(flags);
  if (!index) return BAD_INPUT;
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
    const units = dimensionNamed(index, name).units.map(
      ({ id, symbol, singular, plural, otherSymbols = [], otherNames = [], informal = [] }) => ({
        id,
        symbol,
        singular,
        plural,
        aliases: [...otherSymbols, ...otherNames],
        informal,
      }),
    );
    print(units, flags, ['Id', 'Symbol', 'Name', 'Aliases'], ({ id, symbol, singular, aliases }) => [
      id,
      symbol,
      singular,
      aliases.join(', '),
    ]);
  }
  return DONE;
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
