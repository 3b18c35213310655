import { TOTALS } from '../diagnostics/limits.js';
import type { Problems } from '../diagnostics/problems.js';
import type { Amendment } from '../read/keys/document.js';
import { TAG, type TranslationDeclaration } from '../read/keys/translations.js';
import { memoize } from '../runtime/cache.js';
import { PLURALS } from '../runtime/language/entry.js';
import type { ResolvedUnit, Translation } from './catalogue.js';
import { spelling } from './spellings.js';

/** A unit's translations after a declaration or an amendment. New names replace all the old ones of their language. */
export function translationsOf(
  unit: ResolvedUnit,
  { translations, place }: Amendment,
  problems: Problems,
): ReadonlyMap<string, Translation> | undefined {
  if (!translations?.length) return unit.translations;
  const all = new Map(unit.translations);
  problems.spend(TOTALS.listed, all.size + translations.length, place);
  for (const [{ value: tag }, said] of translations) {
    if (said.faulty || !TAG.pattern.test(tag)) continue;
    checkForms(tag, said, problems);
    const { symbol, other } = said;
    const names = other && PLURALS.map((plural) => (said[plural] ?? other).value);
    const aliases = [...(all.get(tag)?.aliases ?? []), ...(said.aliases ?? []).map(({ value }) => value)];
    problems.spend(TOTALS.listed, aliases.length, said.place);
    all.set(tag, {
      place: said.place,
      symbol: symbol?.value ?? all.get(tag)?.symbol,
      names: names ?? all.get(tag)?.names,
      aliases,
      takes: said.takes?.map(spelling) ?? all.get(tag)?.takes,
    });
  }
  return all;
}

function checkForms(tag: string, said: TranslationDeclaration, problems: Problems): void {
  const given = PLURALS.filter((plural) => said[plural]);
  if (!said.other && (given.length || !(said.symbol ?? said.aliases ?? said.takes))) {
    problems.error(said.place, `the ${tag} translation has no other`, 'other is the name for any count not given');
  }
  const possible = categoriesOf(tag);
  // Engines differ in their plural rules, so this is no error.
  for (const plural of given.filter((each) => !possible.includes(each)))
    problems.warn(said[plural]?.place, `${tag} has no plural category ${plural}`, `it has ${possible.join(', ')}`);
}

/** Plural rules are slow to make, and a file may have thousands of translations. */
const categoriesOf = memoize((tag: string): readonly string[] => {
  if (!Intl.PluralRules.supportedLocalesOf(tag).length) return ['one', 'other'];
  return new Intl.PluralRules(tag).resolvedOptions().pluralCategories;
});
