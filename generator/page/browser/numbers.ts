import { element } from './dom.js';

/** A number's element, which has the unrounded value as its tooltip. */
export type NumberWriter = (value: number) => HTMLElement;

const DIGITS = 10;

/** Shows numbers in a locale: every whole digit below 10¹⁵, and a power of ten where the number is long. */
export function numberWriter(locale: string): NumberWriter {
  const plain = new Intl.NumberFormat(locale, { maximumSignificantDigits: DIGITS });
  const whole = new Intl.NumberFormat(locale, { maximumFractionDigits: 0 });
  const parts = (value: number): (Node | string)[] => {
    const size = Math.abs(value);
    if (size === 0) return ['0'];
    if (size === Infinity || (size >= 1e-4 && size < 10 ** DIGITS)) return [plain.format(value)];
    if (size > 1 && size < 1e15) return [whole.format(value)];
    const [mantissa, power] = value.toExponential(DIGITS - 1).split('e');
    // The caret is not seen, but keeps the power from running into the 10 in text that is copied or read aloud.
    const caret = element('span', { className: 'caret' }, '^');
    return [`${plain.format(Number(mantissa))} × 10`, element('sup', {}, caret, `${Number(power)}`.replace('-', '−'))];
  };
  return (value) => element('data', { value: `${value}`, title: `${value}` }, ...parts(value));
}
