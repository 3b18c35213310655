import { memoize } from '../../cache.js';
import { type Count, formatter, pluralForm, styleKey, styleOf, wholeCount } from '../../language/intl.js';
import { INTL_CACHE_LIMIT } from '../../locale.js';
import { type Digits, digitsOf } from '../numbers/decimals.js';
import type { DigitRule } from '../numbers/digit-rule.js';
import { fractionOf, glyphOf } from '../numbers/fractions.js';
import type { Settings } from '../options/settings.js';

/** A number as text. */
export interface NumberText extends Count {
  readonly text: string;
}

const NO_DIGITS: Digits = { whole: '', decimals: '', exponent: 0 };

/** `formatter` has a cache too, but its keys take longer to make than a number does to write. */
const formatterFor = /* @__PURE__ */ memoize(
  (locale: string, count: Count, { minInteger, grouping, hasPlus }: DigitRule): Intl.NumberFormat =>
    formatter(locale, {
      ...styleOf(count),
      minimumIntegerDigits: minInteger,
      useGrouping: grouping,
      ...(hasPlus && { signDisplay: 'always' }),
    }),
  {
    keysOf: (keys, locale, count, { minInteger, grouping, hasPlus }) =>
      keys.and(hasPlus).and(minInteger).and(grouping).and(locale).and(styleKey(count)),
    limit: INTL_CACHE_LIMIT,
  },
);

/** Writes a value that has been rounded, and rounds nothing. -0 keeps its sign, for `-0 ft 1 in`. */
export function numeralOf(value: number, settings: Settings): NumberText {
  return (
    (settings.fractions && fractionNumeral(value, settings.fractions, settings)) || decimalNumeral(value, settings)
  );
}

/** The same settings with other digits. */
export function withDigits(settings: Settings, changes: Partial<DigitRule>): Settings {
  return { ...settings, digits: { ...settings.digits, ...changes } };
}

function decimalNumeral(value: number, { locale, style, digits: rule }: Settings): NumberText {
  const size = Math.abs(value);
  const finite = Number.isFinite(size);
  const digits = finite ? digitsOf(size, rule, style === 'clock' || style === 'iso') : NO_DIGITS;
  const numeral = { size, decimals: digits.decimals.length, scientific: digits.exponent !== 0, text: '' };
  if (locale === undefined) {
    const sign = value < 0 || Object.is(value, -0) ? '-' : rule.hasPlus ? '+' : '';
    numeral.text = sign + (finite ? inEnglish(digits, rule) : size ? '∞' : 'NaN');
  } else numeral.text = formatterFor(locale, numeral, rule).format(value);
  return numeral;
}

function inEnglish({ whole, decimals, exponent }: Digits, { minInteger, grouping }: DigitRule): string {
  let text = whole.length < minInteger ? whole.padStart(minInteger, '0') : whole;
  if (grouping !== false && (grouping !== 'min2' || text.length > 4)) {
    for (let end = text.length - 3; end > 0; end -= 3) text = `${text.slice(0, end)},${text.slice(end)}`;
  }
  return text + (decimals && `.${decimals}`) + (exponent ? `E${exponent}` : '');
}

function fractionNumeral(value: number, denominators: readonly number[], settings: Settings): NumberText | undefined {
  const size = Math.abs(value);
  const fraction = fractionOf(size, denominators);
  if (!fraction) return undefined;
  const [top, bottom] = fraction;
  const bare = withDigits(settings, { minInteger: 1, grouping: false });
  const writeSigned = (whole: number): string => decimalNumeral(whole, bare).text;
  const write = (whole: number): string => decimalNumeral(whole, withDigits(bare, { hasPlus: false })).text;
  // The glyphs are made of Latin digits.
  const glyph = settings.glyphs && write(1) === '1' && glyphOf(fraction);
  if (size > 1) {
    const text = decimalNumeral(Math.trunc(value), settings).text + (glyph || ` ${write(top)}/${write(bottom)}`);
    return { size, decimals: 4, scientific: false, text };
  }
  // Alone, 110/221 would look like two values. The fraction slash never does.
  const slash = bottom <= 100 || bottom === 128 ? '/' : '\u2044';
  const sign = Math.sign(value);
  const text = glyph ? writeSigned(sign).replace('1', glyph) : writeSigned(sign * top) + slash + write(bottom);
  // Half a cup is singular, unless the language has a form for parts of a whole.
  const part: Count = { size, decimals: 4, scientific: false };
  const ownForm = pluralForm(settings.locale, part) !== pluralForm(settings.locale, wholeCount(5));
  return { ...(ownForm ? part : wholeCount(1)), text };
}
