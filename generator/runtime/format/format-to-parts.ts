import type { Registry } from '../lookup/registry/registry.js';
import { optionsOf } from '../option-checks.js';
import type { Words } from '../spelling-types.js';
import type { Maybe } from '../unit.js';
import { type Formatter, formatTo } from './format.js';
import type { AnyFormatOptions } from './options/format-options.js';
import type { FormatPart, Output } from './styles/output.js';

export type FormatToParts<W extends Words> = Formatter<W, FormatPart[]>;

export function createFormatToParts<W extends Words>(registry: Registry): FormatToParts<W> {
  return ((value: Maybe<number | bigint>, unit: unknown, options?: AnyFormatOptions): Maybe<FormatPart[]> => {
    const parts: FormatPart[] = [];
    const add: Output = (type, text) => {
      if (text) parts.push({ type, value: text });
    };
    const out: Output = (type, text) => {
      const core = text.trim();
      if (!core) return add('literal', text);
      const start = text.indexOf(core);
      add('literal', text.slice(0, start));
      add(type, core);
      add('literal', text.slice(start + core.length));
    };
    formatTo(out, registry(), value ?? 0, unit, optionsOf(options));
    return value === null || value === undefined ? (value as Maybe<never>) : parts;
  }) as FormatToParts<W>;
}
