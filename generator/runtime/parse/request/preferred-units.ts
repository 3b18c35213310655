import type { PreferredUnits } from '../../lookup/loose/meaning.js';
import { allSystems, checkSystem, systemsOf } from '../../lookup/preferences/systems.js';
import { checkUsage, listsFor, preferencesOf } from '../../lookup/preferences/usages.js';
import { sameUnit } from '../../lookup/registry/compatible.js';
import type { Index, Reading } from '../../lookup/registry/registry.js';
import type { Locale } from '../../pack.js';
import { localePreferences, systemIn } from '../../region.js';

interface Choices {
  readonly locale?: Locale | undefined;
  readonly system?: string | undefined;
  readonly usage?: string | undefined;
}

/** Tests for the units that come first where a spelling is shared, from the strictest on. `allowed` is from `among`. */
export function preferredUnitsOf(
  index: Index,
  context: readonly Reading[],
  allowed: readonly Reading[] | undefined,
  options: Choices,
): PreferredUnits[] {
  const { system, usage } = options;
  if (system !== undefined) checkSystem(system, allSystems(index));
  const local =
    usage === undefined ? (system === undefined ? [] : [inSystem(system)]) : forUsage(index, context, options);
  if (!allowed) return local;
  const isListed: PreferredUnits = (reading) => allowed.some((other) => sameUnit(reading, other));
  const both =
    (prefers: PreferredUnits): PreferredUnits =>
    (reading) =>
      isListed(reading) && prefers(reading);
  return [...local.map(both), isListed];
}

/** The region's list for the usage, then its system: in Britain a gallon is imperial, though fuel is sold in liters. */
function forUsage(index: Index, context: readonly Reading[], { usage, locale, system }: Choices): PreferredUnits[] {
  checkUsage(
    index,
    usage,
    context.flatMap(({ dimension }) => dimension ?? []),
  );
  const local = localePreferences(locale);
  const reader = { ...local, system: system ?? local.system };
  // The `default` lists do not count unless they name a spelling. They have the minute, but that must not make a
  // minute of the `m` in `1y 6m`.
  const isPreferred: PreferredUnits = ({ unit, dimension }) =>
    preferencesOf(dimension, usage, reader).some(
      ({ units, as }) => units.includes(unit.id) && (as || (usage !== 'default' && listsFor(dimension, usage))),
    );
  return [isPreferred, inSystem(reader.system ?? systemIn(reader.region))];
}

function inSystem(system: string): PreferredUnits {
  return (reading) => systemsOf(reading).includes(system);
}
