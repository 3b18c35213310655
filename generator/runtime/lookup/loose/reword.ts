import { spelled } from '../expressions/compose.js';
import { isEveryday } from '../registry/compatible.js';
import type { Index } from '../registry/registry.js';
import { normalize } from '../registry/spelling.js';
import { prefixesIn, WORDS } from './case-repair.js';

/** Other ways to put a unit's normalized text, closest first: without dots and plurals, and with powers as numbers. */
export function rewordings(index: Index, text: string): string[] {
  // Full-width letters, and units squeezed into one character, such as ㎏.
  const narrow = normalize(
    text.replace(/[\u3300-\u33ff\uff01-\uff5e\u2113]/g, (wide) => wide.normalize('NFKC')).replace(/[∕⁄]/g, '/'),
  );
  const spaced = narrow
    .replace(/° (?=\p{L}$)/u, '°')
    .replace(/(\p{L})\.(?: |$|(?=\p{L}))/gu, '$1 ')
    .replace(/(\p{L})\.(?=\/)/gu, '$1')
    .trim();
  const initials = /^(?:\p{L}\.)+\p{L}\.?$/u.test(text) ? [text.replace(/\./g, '')] : [];
  const singular = spaced.replace(WORDS, (word) => withoutPlural(index, word));
  // W/m2K. Only below a line: 5ft2in has two parts.
  const cut = singular.replace(/(\/.*\p{L}[2-9])(\p{L})/u, '$1 $2');
  return [
    ...new Set([narrow, narrow.replace(/\.$/, ''), spaced, ...initials, singular, withPowers(index, cut)]),
  ].filter((each) => each !== text);
}

/** Only for everyday and prefixed symbols in small letters: `pcs` is no parsecs, `Pas` no pascals, and `mss` a slip. */
function withoutPlural(index: Index, word: string): string {
  if (!/\p{Ll}{2}s$/u.test(word) || word.endsWith('ss') || spelled(index, word).length) return word;
  const stem = word.slice(0, -1);
  return spelled(index, stem).some(isEveryday) || prefixesIn(index, stem).length ? stem : word;
}

function withPowers(index: Index, text: string): string {
  return text
    .replace(/ (squared|cubed)\b/gi, (_, word: string) => (/^s/i.test(word) ? '^2' : '^3'))
    .replace(/\b(square|sq|cubic|cu)[ -]((?:(?! per )[^/*·^()])+)/gi, (whole, word: string, rest: string) => {
      const name = spelled(index, rest).length ? rest : (rest.split(' ')[0] ?? '');
      return spelled(index, name).length ? `(${name})^${/^s/i.test(word) ? 2 : 3}${rest.slice(name.length)}` : whole;
    });
}
