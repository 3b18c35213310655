import { remember } from './cache.js';
import { show, UnitError } from './unit-error.js';

/** How a locale writes numbers, as `Intl` reports it. */
export interface Notation {
  readonly locale: string;
  readonly decimal: string;
  readonly group: string;
  /** The digits in each group but the last: 2 in India, 3 elsewhere. */
  readonly groupSize: number;
  readonly exponent: string;
  /** Its digits from 0 to 9. */
  readonly digits: readonly string[];
}

/** `Intl` objects are large and slow to make, so few are kept but each is reused. */
export const INTL_CACHE_LIMIT: number = 256;

const notations: Map<string, Notation> = /* @__PURE__ */ new Map();

/** English follows, so that a locale that `Intl` lacks never falls back to the host's. */
export function locales(locale: string): string[] {
  return [locale, 'en'];
}

/** Turns what `Intl` throws for a bad locale or option into a `UnitError`. */
export function withIntl<T>(locale: string, make: () => T): T {
  try {
    return make();
  } catch (error) {
    throw new UnitError(
      'invalid-quantity',
      `Cannot use the locale ${show(locale)} with these options: ${(error as Error).message}`,
    );
  }
}

export function notationOf(locale: string = 'en'): Notation {
  return remember(notations, locale, () => withIntl(locale, () => readNotation(locale)), INTL_CACHE_LIMIT);
}

/** Text with ASCII digits and minus signs, one kind of space, and no marks of writing direction. */
export function plainText(text: string, { digits }: Notation): string {
  const plain = text
    .replace(/[\u061c\u200b\u200e\u200f\u2060]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/[−–]/g, '-')
    .trim();
  return digits[0] === '0'
    ? plain
    : Array.from(plain, (character) => (digits.includes(character) ? digits.indexOf(character) : character)).join('');
}

function readNotation(locale: string): Notation {
  const format = new Intl.NumberFormat(locales(locale));
  const parts: Intl.NumberFormatPart[] = [
    ...format.formatToParts(123456789.5),
    ...new Intl.NumberFormat(locales(locale), { notation: 'scientific' }).formatToParts(1000),
  ];
  const find = (type: string): string[] => parts.filter((part) => part.type === type).map(({ value }) => value);
  return {
    locale,
    decimal: find('decimal')[0] ?? '.',
    group: (find('group')[0] ?? ' ').replace(/\s/, ' '),
    groupSize: [...(find('integer')[1] ?? '000')].length,
    exponent: find('exponentSeparator')[0] ?? 'E',
    digits: Array.from({ length: 10 }, (_, digit) => format.format(digit)),
  };
}
