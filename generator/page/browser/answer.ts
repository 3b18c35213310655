import {
  dimensions,
  parse,
  parseQuantity,
  parseRange,
  tryParse,
  type UnitClass,
  UnitError,
  unitsOf,
} from '../../../generated/index.js';

export interface Question {
  readonly text: string;
  readonly locale: string;
  readonly dimension?: string | undefined;
}

/** The quantity in one unit: one value, the two ends of a range, or none if the unit cannot state it. */
export interface Row {
  readonly unit: UnitClass;
  readonly values: readonly number[];
}

export interface Answer {
  readonly dimension: string;
  /** The unit that the text was written in. Undefined for a range. */
  readonly unit: UnitClass | undefined;
  readonly rows: readonly Row[];
}

/** The runtime's refusal, or a request where the text is not wrong but says too little. */
export type Outcome = Answer | { readonly error: UnitError } | { readonly request: string };

/** The text is read afresh for each unit, so that each value is rounded once. */
export function answer(question: Question): Outcome {
  const { text, locale, dimension } = question;
  const quantity = attempt(() => parseQuantity(text, { locale, dimension }));
  if (!(quantity instanceof UnitError)) {
    const { unit } = quantity;
    return { dimension: unit.dimension, unit, rows: rowsOf(unit.dimension, (to) => [parse(text, to, { locale })]) };
  }
  if (quantity.code !== 'invalid-quantity') return { error: quantity };
  if (lacksOnlyUnit(question)) return { request: 'Add a unit after the number.' };
  const [range, rival] = readingsOf(question, dimension ? [dimension] : dimensions).filter(({ isRange }) => isRange);
  if (rival) return { request: 'Choose what this range measures.' };
  if (!range) return { error: quantity };
  return { dimension: range.name, unit: undefined, rows: rowsOf(range.name, (to) => parseRange(text, to, { locale })) };
}

/** Every dimension in which the text can be read. */
export function dimensionsFor(question: Question): string[] {
  return readingsOf(question, dimensions).map(({ name }) => name);
}

function readingsOf({ text, locale }: Question, names: readonly string[]): { name: string; isRange: boolean }[] {
  return names.flatMap((name) => {
    const [standard] = unitsOf(name);
    const ends = standard && attempt(() => parseRange(text, standard, { locale }));
    return Array.isArray(ends) ? [{ name, isRange: ends[0] !== ends[1] }] : [];
  });
}

function lacksOnlyUnit({ text, locale }: Question): boolean {
  const [any] = unitsOf<string>(dimensions[0] ?? '');
  return !!any && !/\p{L}/u.test(text) && tryParse(text, any, { locale, defaultUnit: any }).ok;
}

function rowsOf(dimension: string, valuesIn: (unit: UnitClass) => number[]): Row[] {
  return unitsOf(dimension).map((unit) => {
    const values = attempt(() => valuesIn(unit));
    return { unit, values: values instanceof UnitError ? [] : values };
  });
}

export function attempt<T>(make: () => T): T | UnitError {
  try {
    return make();
  } catch (error) {
    if (error instanceof UnitError) return error;
    throw error;
  }
}
