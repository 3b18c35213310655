import type { Settings } from '../options/settings.js';
import type { ShownAmount } from '../units/amounts.js';
import { type NumberText, numeralOf, withDigits } from '../words/numeral.js';

export interface FormatPart {
  readonly type: 'number' | 'unit' | 'literal';
  readonly value: string;
}

/** Takes the text piece by piece. A unit comes with the spaces around it, and any piece may be empty. */
export type Output = (type: FormatPart['type'], text: string) => void;

export function textOf(writeAll: (out: Output) => void): string {
  let all = '';
  writeAll((_, text) => {
    all += text;
  });
  return all;
}

/** The options for decimals pad only the last part. */
export function numeralFor({ value, whole, hasPlus }: ShownAmount, given: Settings): NumberText {
  const { minFraction, minSignificant } = given.digits;
  const padded = whole && (minFraction > 0 || minSignificant > 1);
  const settings = padded ? withDigits(given, { minFraction: 0, minSignificant: 1 }) : given;
  return numeralOf(value, hasPlus ? withDigits(settings, { hasPlus }) : settings);
}
