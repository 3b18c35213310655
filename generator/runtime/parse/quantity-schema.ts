import type { Registry } from '../lookup/registry/registry.js';
import type { Known, Named, UnitLike, Words } from '../spelling-types.js';
import { show, UnitError, type UnitErrorCode } from '../unit-error.js';
import type { KnownUsage } from '../usage-types.js';
import { prepareReader, readText } from './prepare-reader.js';
import type { Reader } from './quick/quick-reader.js';
import { optionsIn, type ParseOptions } from './request/request.js';
import { attempt } from './text/source.js';

export interface SchemaOptions<System extends string = string, Usage = string> extends ParseOptions<System, Usage> {
  /** The least value allowed: a number in the schema's unit, or a quantity written in English. */
  readonly min?: number | string | undefined;
  readonly max?: number | string | undefined;
}

/** As a `UnitError`, with two more codes. */
export interface SchemaIssue {
  readonly message: string;
  readonly code: UnitErrorCode | 'too-small' | 'too-large';
  readonly start: number | undefined;
  readonly end: number | undefined;
  readonly suggestions: readonly string[];
}

/** Each side names the other's member, so that a result can be used without `strictNullChecks`, which would not narrow it. */
export type SchemaResult =
  | { readonly value: number; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[]; readonly value?: undefined };

/** A Standard Schema, version 1: text in, number out. */
export interface QuantitySchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (input: unknown) => SchemaResult;
    readonly types?: { readonly input: string; readonly output: number } | undefined;
  };
}

export type MakeQuantitySchema<W extends Words> = <
  To extends UnitLike,
  Usage extends string = never,
  D extends Named<W> = never,
>(
  to: Known<W, To, D>,
  options?: SchemaOptions<W['system'] | (string & {}), KnownUsage<W, To, Usage>>,
) => QuantitySchema;

interface Bound {
  readonly value: number;
  readonly text: string;
}

export function createQuantitySchema<W extends Words>(registry: Registry): MakeQuantitySchema<W> {
  return (to: unknown, given?: SchemaOptions): QuantitySchema => {
    const reader = prepareReader(registry(), to, given);
    const options: SchemaOptions = optionsIn(given);
    // Bounds are the programmer's text, so they must not change with the reader's language.
    const plain = prepareReader(registry(), to, { system: options.system, via: options.via });
    const [min, max] = [boundOf(plain, 'min', options.min), boundOf(plain, 'max', options.max)];
    if (min && max && min.value > max.value) {
      throw new UnitError('invalid-quantity', `min is ${min.text}, which is above the max of ${max.text}`);
    }
    const validate = (input: unknown): SchemaResult => {
      const value = attempt(() => readText(reader, input).value);
      if (value instanceof UnitError) {
        const { message, code, start, end, suggestions } = value;
        return { issues: [{ message, code, start, end, suggestions }] };
      }
      if (min && value < min.value) return outOfBounds(input, 'too-small', `Must be at least ${min.text}`);
      if (max && value > max.value) return outOfBounds(input, 'too-large', `Must be at most ${max.text}`);
      return { value };
    };
    return { '~standard': { version: 1, vendor: 'unitsmith', validate } };
  };
}

function outOfBounds(input: unknown, code: SchemaIssue['code'], message: string): SchemaResult {
  return { issues: [{ message, code, start: 0, end: `${input}`.length, suggestions: [] }] };
}

function boundOf(reader: Reader, name: string, bound: unknown): Bound | undefined {
  if (bound === undefined) return undefined;
  if (typeof bound === 'string') return { value: readText(reader, bound).value, text: bound };
  if (typeof bound !== 'number' || Number.isNaN(bound)) {
    throw new UnitError('invalid-quantity', `${name} must be a number or a quantity as text, not ${show(bound)}`);
  }
  const { input, readings = [] } = reader.request.target ?? {};
  return { value: bound, text: `${bound} ${typeof input === 'string' ? input : readings[0]?.unit?.symbol}` };
}
