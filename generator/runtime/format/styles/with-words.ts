import type { Settings } from '../options/settings.js';
import type { ShownAmount } from '../units/amounts.js';
import { wordsFor } from '../words/unit-words.js';
import { numeralFor, type Output } from './output.js';
/** Each number with its unit's symbol or name: `5 ft 3 in`. */
export function writeWithWords(out: Output, amounts: readonly ShownAmount[], settings: Settings): void {
  amounts.forEach((amount, place) => {
    if (place) out('literal', ' ');
    const numeral = numeralFor(amount, settings);
    const { before, after, withNumber } = wordsFor(amount.target, numeral, settings);
    // A word that holds its number can stand for no sign, decimals or fraction.
    const plain = amount.value === numeral.size && !numeral.decimals && (numeral.size === 1 || numeral.size === 2);
    if (withNumber && plain && !amount.hasPlus) out('unit', withNumber);
    else {
      out('unit', before);
      out('number', numeral.text);
      out('unit', after);
    }
  });
}
