import { TOTALS } from '../diagnostics/limits.js';
import type { Place, Problems } from '../diagnostics/problems.js';
import type { PreferenceDeclaration } from '../read/keys/usages.js';
import type { Text } from '../read/tree.js';
import { expand, toNumber } from '../runtime/exact/ratio.js';
import type { Preference, Usages } from '../runtime/lookup/registry/registry.js';
import { normalize } from '../runtime/lookup/registry/spelling.js';
import type { ResolvedUnit } from './catalogue.js';
import type { Group } from './documents-by-dimension.js';
import { memberNamed, type UnitsById } from './find-member.js';
import { isPlain } from './relation.js';

/** The lists of one usage, by single regions. */
type Lists = Map<string, readonly Preference[]>;

interface Scope {
  readonly dimension: string;
  readonly members: UnitsById;
  readonly problems: Problems;
}

/** A dimension's usages. An extension replaces the regions that it names, and leaves the others. */
export function resolveUsages({ name, builtIn, documents }: Group, members: UnitsById, problems: Problems): Usages {
  const scope: Scope = { dimension: name, members, problems };
  const usages = inherited(builtIn?.usages ?? {}, members);
  const introduced = new Map<string, Place>();
  for (const layer of [documents.filter(({ extend }) => !extend), documents.filter(({ extend }) => extend)]) {
    const named = new Map<string, Place>();
    for (const [usage, lists] of layer.flatMap((document) => document.usages ?? [])) {
      if (!usages.has(usage.value)) introduced.set(usage.value, usage.place);
      const byRegion: Lists = usages.get(usage.value) ?? new Map();
      usages.set(usage.value, byRegion);
      for (const [regions, entries] of lists) {
        const list = listOf(regions, entries, scope);
        for (const region of regionsIn(regions, usage.value, named, problems)) byRegion.set(region, list);
      }
    }
  }
  for (const [usage, place] of documents.some(({ faulty }) => faulty) ? [] : introduced) {
    if (!usages.get(usage)?.has('default'))
      problems.error(place, `the usage ${usage} has no default`, 'add default: [...], for the regions not named');
  }
  return Object.fromEntries([...usages].map(([usage, lists]) => [usage, grouped(lists)]));
}

/** An extension replaces the tolerances that it names. */
export function resolveTolerances(
  { builtIn, documents }: Group,
  usages: Usages,
  problems: Problems,
): Record<string, number> {
  const tolerances = new Map(
    Object.entries(builtIn?.tolerances ?? {}).filter(([usage]) => Object.hasOwn(usages, usage)),
  );
  for (const [usage, { value, place }] of documents.flatMap((document) => document.tolerances ?? [])) {
    const share = numberOf(value);
    if (!Object.hasOwn(usages, usage.value)) {
      problems.error(usage.place, `this dimension has no usage ${usage.value}`, 'declare it under usages');
    } else if (share > 0 && share < 1) tolerances.set(usage.value, share);
    else problems.error(place, 'a tolerance is a share between 0 and 1', 'write it like 0.2 or 1/5');
  }
  return Object.fromEntries(tolerances);
}

/** NaN for text that is neither a decimal nor a fraction. */
function numberOf(text: string): number {
  const [, above, below = '1'] = /^([\d.]+(?:e[+-]?\d+)?)(?: ?\/ ?(\d+))?$/i.exec(text) ?? [];
  return Number(above) / Number(below);
}

/** Without the units that have given way to the user's, and the spellings that have. */
function inherited(usages: Usages, members: UnitsById): Map<string, Lists> {
  const kept = (preference: Preference): Preference[] => {
    const units = preference.units.flatMap((id) => members.get(id) ?? []);
    if (!units[0] || units.length < preference.units.length) return [];
    const { as, ...rest } = preference;
    return [as === undefined || isSpelt(units[0], as) ? preference : rest];
  };
  const spread = (lists: Usages[string]): Lists =>
    new Map(
      Object.entries(lists).flatMap(([regions, all]) => {
        const list = all.flatMap(kept);
        return list.length ? regions.split(' ').map((region) => [region, list] as const) : [];
      }),
    );
  return new Map(Object.entries(usages).map(([usage, lists]) => [usage, spread(lists)]));
}

function grouped(lists: Lists): Usages[string] {
  const regions = new Map<readonly Preference[], string[]>();
  for (const [region, list] of lists) regions.set(list, [...(regions.get(list) ?? []), region]);
  return Object.fromEntries([...regions].map(([list, names]) => [names.join(' '), list]));
}

function regionsIn({ value, place }: Text, usage: string, named: Map<string, Place>, problems: Problems): string[] {
  const regions = value.split(/ +/);
  problems.spend(TOTALS.listed, regions.length, place);
  for (const region of regions) {
    const first = named.get(`${usage} ${region}`);
    if (first) problems.error(place, `the usage ${usage} has two lists for ${region}`, 'remove one', first);
    if (region === 'UK') problems.error(place, 'UK is not a region code', 'the United Kingdom is GB');
    named.set(`${usage} ${region}`, place);
  }
  return regions;
}

function listOf(regions: Text, entries: readonly PreferenceDeclaration[], scope: Scope): Preference[] {
  const { members, problems } = scope;
  const written = entries.filter((entry) => entry.written?.value !== false);
  if (!written.length && !problems.errorCount)
    problems.error(regions.place, `${regions.value} has no unit to write`, 'list at least one');
  let [least, smallest] = [Infinity, Infinity];
  return entries.flatMap((entry) => {
    const preference = preferenceOf(entry, scope);
    const unit = members.get(preference?.units[0] ?? '');
    if (!preference || !unit || preference.written === false) return preference ?? [];
    // The last entry takes all that is left, so it is out of place only below a smaller unit.
    const isLast = entry === written.at(-1);
    const size = (isLast ? 1 : (preference.from ?? 1)) / factorOf(unit);
    if (written.length > 1 && !isPlain(unit)) {
      const hint = 'an offset, reciprocal or logarithmic unit must be the only entry of its list';
      problems.error(entry.place, `${unit.id} has no size for a value to reach`, hint);
    } else if (isLast ? size > smallest : size >= least) {
      const hint = 'list the entries from large to small, or give one a `from`';
      problems.error(entry.place, 'this entry is never chosen for values of its size, which take an earlier one', hint);
    }
    [least, smallest] = [Math.min(least, size), 1 / factorOf(unit)];
    return preference;
  });
}

function preferenceOf(entry: PreferenceDeclaration, { dimension, members, problems }: Scope): Preference | undefined {
  const { unit: ids = [], from, as, written, faulty, place } = entry;
  if (!ids.length) return faulty ? undefined : problems.error(place, 'this entry has no unit', 'add unit: and an id');
  const units = ids.flatMap((id) => memberNamed(id, dimension, members, problems) ?? []);
  const [first] = units;
  if (!first || units.length < ids.length) return undefined;
  const preference: Preference = { units: units.map(({ id }) => id) };
  if (written?.value === false) {
    const idle = from ?? as;
    if (idle) return problems.error(idle.place, 'an entry that is not written takes neither from nor as', 'remove it');
    return { ...preference, written: false };
  }
  const odd = units.findIndex(
    (unit, at) => units.length > 1 && (!isPlain(unit) || (at > 0 && factorOf(unit) <= factorOf(units[at - 1] ?? unit))),
  );
  if (odd >= 0) {
    const hint = 'list the parts from large to small; none can be offset, reciprocal or logarithmic';
    return problems.error(ids[odd]?.place, `${ids[odd]?.value} cannot be a part here`, hint);
  }
  if (as && (units.length > 1 || !isSpelt(first, as.value))) {
    const hint = 'as takes a symbol, an alias or an informal spelling of an entry with one unit';
    return problems.error(as.place, `${preference.units.join(' and ')} cannot be written as ${as.value}`, hint);
  }
  const threshold = from && thresholdOf(from, problems);
  if (from && !threshold) return undefined;
  return { ...preference, ...(threshold && { from: threshold }), ...(as && { as: as.value }) };
}

function thresholdOf({ value, place }: Text, problems: Problems): number | undefined {
  const threshold = numberOf(value);
  if (threshold > 0 && Number.isFinite(threshold)) return threshold;
  return problems.error(place, 'from must be a number above zero', 'write it without a unit, like 3, 0.5 or 1/4');
}

function isSpelt({ spellings }: ResolvedUnit, text: string): boolean {
  const { symbol, singular, plural, otherSymbols, otherNames, informal } = spellings;
  const all = [symbol, singular, plural, ...otherSymbols, ...otherNames, ...informal];
  return all.some((spelling) => normalize(spelling.text) === normalize(text));
}

function factorOf({ factor }: ResolvedUnit): number {
  return toNumber(expand(factor));
}
