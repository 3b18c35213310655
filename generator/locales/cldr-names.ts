// CLDR's names for units. The build extracts them into dist/, so that users need not install CLDR.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../package/root.js';
import { PLURALS, type Width } from '../runtime/language/entry.js';
import { hasNames } from '../runtime/language/intl.js';
import { writeEntry } from './write-entry.js';

/** The locales that have a pack in the package, and whose names a user's module can have. */
export const LOCALES: readonly string[] = `am ar bg bn ca cs da de de-CH el en en-AU en-CA en-GB es es-MX et fa fi fil
  fr fr-CA gu he hi hr hu id it ja kn ko lt lv ml mr ms my nb nl pa pl pt pt-PT ro ru sk sl sr sv sw ta te th tr uk ur
  vi zh zh-Hant`.split(/\s+/);

/** Entries by CLDR's unit identifiers. */
export type Names = Readonly<Record<string, string>>;

type Patterns = Readonly<Record<string, string | undefined>>;
type Units = Readonly<Record<Width, Readonly<Record<string, Patterns | undefined>>>>;

export function namesPath(tag: string): string {
  return `cldr/${tag}.json`;
}

export function cldrNames(tag: string): Names {
  const built = join(PACKAGE_ROOT, 'dist', namesPath(tag));
  return existsSync(built) ? JSON.parse(readFileSync(built, 'utf8')) : extractNames(tag);
}

/** The terms on which the names may be copied. */
export function unicodeLicense(): string {
  return readFileSync(join(PACKAGE_ROOT, 'docs', 'UNICODE-LICENSE.txt'), 'utf8').replaceAll('\r\n', '\n');
}

function extractNames(tag: string): Names {
  const units: Units = createRequire(import.meta.url)(`cldr-units-full/main/${tag}/units.json`).main[tag].units;
  const entries = Object.entries(units.long).flatMap(([key, patterns]) => {
    const general = patterns?.['unitPattern-count-other'];
    // A name marked [JP] only holds the place of one in the languages that lack it.
    if (!general || general.includes('[JP]')) return [];
    const code = key.replace(/^[a-z]+-/, '');
    // Where Intl has the unit, a pack agrees with it. Elsewhere a plain space follows the number, as it does in English.
    const spaced = (form: string): string => (hasNames(code) ? form : form.replace(/^\{0\}[\u00a0\u202f](?![=~])/, ''));
    const formsIn = (width: Width): string[] => formsOf(units[width][key]).map(spaced);
    const [long, short, narrow] = [formsIn('long'), formsIn('short'), formsIn('narrow')];
    const label = patterns?.displayName;
    const entry = { long, short, narrow, label: label && !/[;|]|^[=~]/.test(label) ? label : undefined, aliases: [] };
    return [[code, writeEntry(entry)]];
  });
  return Object.fromEntries(entries);
}

function formsOf(patterns: Patterns = {}): string[] {
  const general = patterns['unitPattern-count-other'];
  // A digit after the number would be read as part of it.
  if (!general || /[;|]|\{0\}\s?\p{Nd}/u.test(general)) return [];
  return PLURALS.map((plural) => {
    const given = patterns[`unitPattern-count-${plural}`];
    const pattern = given && !/[;|]/.test(given) ? given : general;
    if (pattern.includes('{0}')) return pattern.replace(/^\{0\} (?![=~])/, '');
    // Only one and two are single numbers, which a word can hold.
    const isOwn = PLURALS.filter((each) => patterns[`unitPattern-count-${each}`] === pattern).length === 1;
    return isOwn && (plural === 'one' || plural === 'two') ? `=${pattern}` : pattern;
  });
}
