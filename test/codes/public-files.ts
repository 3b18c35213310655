// Readers for the files that the systems' makers publish. Their licences keep them out of this repository.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder that holds them, if there is one. */
export const PUBLIC_FILES = process.env.PUBLIC_FILES;

export function readPublic(path: string) {
  return readFileSync(join(PUBLIC_FILES, path), 'utf8');
}

export function csvRows(text: string) {
  const rows: string[][] = [[]];
  for (const [, quoted, bare, end] of text.trim().matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n|$)/g)) {
    rows.at(-1).push(quoted?.replaceAll('""', '"') ?? bare);
    if (!end) break;
    if (end !== ',') rows.push([]);
  }
  return rows;
}

const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The attributes of each `case` element. */
export function xmlCases(text: string): Record<string, string>[] {
  const decode = (value: string) => value.replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
  return Array.from(text.replace(/<!--.*?-->/gs, '').matchAll(/<case((?:\s+\w+="[^"]*")+)/g), ([, attributes]) =>
    Object.fromEntries(Array.from(attributes.matchAll(/(\w+)="([^"]*)"/g), ([, name, value]) => [name, decode(value)])),
  );
}

/** Half a unit in the last place of a decimal such as `0.160` or `1.6E-3`. */
export function halfLastPlace(decimal: string) {
  const [, fraction = '', exponent = '0'] = /^-?\d*(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(decimal);
  return 0.5 * 10 ** (Number(exponent) - fraction.length);
}

function plainDigits(raised: string) {
  return raised.normalize('NFKC').replace('−', '-');
}

const DIGITS = /(?!10 ?[⁻⁰¹²³⁴-⁹]|10-\d)(\d+(?:(?:[,.] ?| (?!10[⁻⁰¹²³⁴-⁹]|1\/))\d+)*)/;
const POWER_OF_TEN = /[x×]? ?10 ?([⁻⁰¹²³⁴-⁹]+|-\d+)/;
const FACTOR = new RegExp(`^(?:[=≈] ?)?(?:${DIGITS.source})? ?(?:${POWER_OF_TEN.source})? ?[x×]? ?(.*)$`);

/** One of Rec 20's factors, such as `3,785 412 x 10⁻³ m³`, as a decimal and an expression. */
export function printedFactor(text: string) {
  const [, digits = '1', exponent = '0', rest] = FACTOR.exec(text.replace(/\s+/g, ' ').trim());
  const unit = rest.replace(/ ?[x×] ?/g, '·').replace(/^\//, '1/');
  return {
    decimal: `${digits.replaceAll(' ', '').replace(',', '.')}e${plainDigits(exponent)}`,
    unit: unit === '' || unit === '1' ? 'unity' : unit,
  };
}
