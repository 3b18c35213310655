import { didYouMean } from '../diagnostics/hint.js';
import type { Problems } from '../diagnostics/problems.js';
import { TAG } from '../read/keys/translations.js';
import type { Catalogue, ResolvedUnit, Spelling } from '../resolve/catalogue.js';
import { type PackEntry, PLURALS, readEntry } from '../runtime/language/entry.js';
import type { LocalePack } from '../runtime/pack.js';
import { cldrNames, LOCALES } from './cldr-names.js';
import { warnOfSharedWords } from './shared-words.js';
import { aliasesByDimension, aliasesOf, divideEntry, withoutClaimed, withTaken } from './taken-words.js';
import { writeEntry } from './write-entry.js';

/** The packs of a module. A tag that has no names at all is an error. */
export function makePacks(catalogue: Catalogue, tags: readonly string[], problems: Problems): LocalePack[] {
  return [...new Set(tags)].flatMap((tag) => {
    if (!TAG.pattern.test(tag))
      return problems.error(undefined, `${JSON.stringify(tag)} is not a valid language tag`, TAG.hint) ?? [];
    const hint = (): string =>
      didYouMean(problems, tag, () => LOCALES) ?? `add translations for it, or use one of ${LOCALES.join(', ')}`;
    const pack = makePack(catalogue, tag);
    checkTakes(catalogue, lineageOf(tag), problems);
    if (pack) warnOfSharedWords(catalogue, pack, lineageOf(tag), problems);
    return pack ?? problems.error(undefined, `there are no names in ${tag}`, hint()) ?? [];
  });
}

/** CLDR's names by each unit's `cldr` code, and over them the declared translations. */
export function makePack(catalogue: Catalogue, tag: string): LocalePack | undefined {
  const lineage = lineageOf(tag);
  const shipped = nearestLocale(tag);
  const entries = shipped ? cldrEntries(catalogue, shipped, lineage) : new Map<string, string>();
  const claimed = aliasesByDimension(catalogue.units.values(), lineage);
  const units: Record<string, Record<string, string>> = Object.create(null);
  for (const unit of catalogue.units.values()) {
    const shippedText = withoutClaimed(
      entries.get(unit.id) ?? '',
      aliasesOf(unit, lineage),
      claimed.get(unit.dimension),
    );
    const text = withTranslations(shippedText, unit, lineage);
    if (!text) continue;
    units[unit.dimension] ??= {};
    Object.assign(units[unit.dimension] ?? {}, { [unit.id]: text });
  }
  if (!shipped && !Object.keys(units).length) return undefined;
  const { region } = new Intl.Locale(tag).maximize();
  return { tag, ...(region && { region }), units: { ...units } };
}

/** The shipped locale whose names serve a tag. */
export function nearestLocale(tag: string): string | undefined {
  return lineageOf(tag).find((each) => LOCALES.includes(each));
}

/** From the nearest: `zh-TW`, `zh-Hant`. A language in another script is left out. */
function lineageOf(tag: string): string[] {
  const given = new Intl.Locale(tag);
  const { language, script } = given.maximize();
  const wider = [given.region && `${language}-${given.region}`, `${language}-${script ?? 'Zzzz'}`, language];
  return [tag, ...wider.flatMap((each) => (each && new Intl.Locale(each).maximize().script === script ? each : []))];
}

/** By id. Of the units that share a code, only the one that it is read as gets its names. */
function cldrEntries({ codeSystems, units }: Catalogue, tag: string, lineage: readonly string[]): Map<string, string> {
  const unused = new Map(Object.entries(cldrNames(tag)));
  const divided = [...takersByCode(units.values(), lineage)].map(([code, takers]) => {
    const { left, taken } = divideEntry(readEntry(unused.get(code) ?? ''), code, takers);
    unused.set(code, writeEntry(left));
    return { taken, takers };
  });
  const entries = new Map<string, string>();
  for (const [unit, codes] of codeSystems?.get('cldr')?.rows ?? []) {
    const text = codes.map((code) => unused.get(code)).find((found) => found);
    if (text) entries.set(unit.id, text);
    for (const code of codes) unused.delete(code);
  }
  for (const { taken, takers } of divided) {
    for (const { id } of takers)
      entries.set(id, writeEntry(withTaken(readEntry(entries.get(id) ?? ''), taken, takers.length > 1)));
  }
  return entries;
}

/** Of a unit's translations, the nearest that has `takes` counts. */
function takersByCode(units: Iterable<ResolvedUnit>, lineage: readonly string[]): Map<string, ResolvedUnit[]> {
  const takers = new Map<string, ResolvedUnit[]>();
  for (const unit of units) {
    for (const { text } of takesOf(unit, lineage)) takers.set(text, [...(takers.get(text) ?? []), unit]);
  }
  return takers;
}

function takesOf({ translations }: ResolvedUnit, lineage: readonly string[]): readonly Spelling[] {
  return lineage.map((tag) => translations?.get(tag)?.takes).find((takes) => takes) ?? [];
}

function checkTakes({ units }: Catalogue, lineage: readonly string[], problems: Problems): void {
  const known = Object.keys(cldrNames('en'));
  for (const { text, place } of [...units.values()].flatMap((unit) => takesOf(unit, lineage))) {
    if (!known.includes(text))
      problems.error(
        place,
        `CLDR has no names for ${text}`,
        didYouMean(problems, text, () => known),
      );
  }
}

function withTranslations(text: string, { translations }: ResolvedUnit, lineage: readonly string[]): string {
  const own = lineage.flatMap((tag) => translations?.get(tag) ?? []);
  if (!own.length) return text;
  const names = own.find((each) => each.names)?.names;
  const symbol = own.find((each) => each.symbol)?.symbol;
  const short = symbol ? PLURALS.map(() => symbol) : undefined;
  const base = readEntry(text);
  const entry: PackEntry = {
    ...base,
    aliases: [...new Set([...base.aliases, ...own.flatMap(({ aliases }) => aliases)])],
    ...(names && { long: names, label: names[0] }),
    ...(short && { short, narrow: short }),
  };
  return writeEntry(entry);
}
