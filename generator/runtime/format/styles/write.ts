import type { UnitWords } from '../../language/entry.js';
import type { AnyFormatOptions, Settings } from '../options/settings.js';
import type { ShownAmount } from '../units/amounts.js';
import type { Target } from '../units/target.js';
import { type NumberText, numeralOf, withDigits } from '../words/numeral.js';
import { wordsFor } from '../words/unit-words.js';

export interface FormatPart {
  readonly type: 'number' | 'unit' | 'literal';
  readonly value: string;
}

/** Takes the text piece by piece. A unit comes with the spaces around it, and any piece may be empty. */
export type Output = (type: FormatPart['type'], text: string) => void;

export function writeAmounts(
  out: Output,
  given: readonly ShownAmount[],
  settings: Settings,
  { to, shownAs }: AnyFormatOptions,
): void {
  const amounts = shownAs ? given.map((amount, place) => (place ? amount : { ...amount, target: shownAs })) : given;
  if (settings.style === 'iso') writeIso(out, amounts, settings);
  else if (settings.style === 'clock' && amounts.length > 1) writeClock(out, amounts, settings, to);
  else {
    amounts.forEach((amount, place) => {
      if (place) out('literal', ' ');
      const numeral = numeralFor(amount, settings);
      const words = wordsFor(amount.target, numeral, settings);
      // Such a word can stand for no sign, decimals or fraction.
      const plain = amount.value === numeral.size && !numeral.decimals && (numeral.size === 1 || numeral.size === 2);
      if (words.withNumber && plain) out('unit', words.withNumber);
      else writeWithin(out, words, numeral.text);
    });
  }
}

export function writeWithin(out: Output, { before, after }: UnitWords, number: string): void {
  out('unit', before);
  out('number', number);
  out('unit', after);
}

export function textOf(writeAll: (out: Output) => void): string {
  let all = '';
  writeAll((_, text) => {
    all += text;
  });
  return all;
}

function numeralFor({ value, whole }: ShownAmount, settings: Settings): NumberText {
  const { minFraction, minSignificant } = settings.digits;
  const padded = whole && (minFraction > 0 || minSignificant > 1);
  return numeralOf(value, padded ? withDigits(settings, { minFraction: 0, minSignificant: 1 }) : settings);
}

/** A clock that was asked for in one unit names it: `65:30 min`. */
function writeClock(out: Output, amounts: readonly ShownAmount[], settings: Settings, to: unknown): void {
  const first = withDigits(settings, { grouping: false });
  const later = withDigits(first, { minInteger: 2 });
  const fields = amounts.map((amount, place) => numeralFor(amount, place ? later : first));
  fields.forEach(({ text }, place) => {
    if (place) out('literal', ':');
    out('number', text);
  });
  if (to !== undefined && !Array.isArray(to)) {
    out('unit', wordsFor(amounts[0]?.target as Target, fields[0] as NumberText, settings).after);
  }
}

function writeIso(out: Output, amounts: readonly ShownAmount[], settings: Settings): void {
  const ungrouped = withDigits(settings, { grouping: false });
  out('literal', amounts.some(({ value }) => value < 0) ? '-P' : 'P');
  let inTime = false;
  for (const amount of amounts) {
    const code = amount.target.reading.unit?.iso8601 ?? '';
    if (code.length > 1 && !inTime) out('literal', 'T');
    inTime = code.length > 1;
    out('number', numeralFor({ ...amount, value: Math.abs(amount.value) }, ungrouped).text);
    out('unit', code.slice(-1));
  }
}
