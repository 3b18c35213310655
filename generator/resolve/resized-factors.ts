// With a DAY of 8 hours, the expression `L/d` has 8 hours, and the built-in `gal/d` still has 24. This warns of that.

import type { Problems } from '../diagnostics/problems.js';
import { sameRatio, signature } from '../runtime/exact/measure.js';
import { normalize } from '../runtime/lookup/registry/spelling.js';
import type { Catalogue, ResolvedDimension, ResolvedUnit } from './catalogue.js';
import { namesOf, symbolsOf } from './spellings.js';
import { factorsIn, listOfSpellings } from './untaken-spellings.js';

/** Warns once for each of the user's units and each dimension that has such built-in spellings. */
export function warnOfResizedFactors(module: Catalogue, builtIn: Catalogue, problems: Problems): void {
  const resized = new Map([...module.dimensions.values()].flatMap((dimension) => resizedWords(dimension, builtIn)));
  if (!resized.size) return;
  for (const { name, units, own, standard } of module.dimensions.values()) {
    const stale = new Map<ResolvedUnit, Map<string, string>>();
    for (const unit of units.filter(({ id }) => !own.has(id))) {
      for (const text of formalTexts(unit)) {
        const factors = factorsIn(text);
        for (const mine of factors.length > 1 ? factors.flatMap((word) => resized.get(word) ?? []) : [])
          stale.set(mine, (stale.get(mine) ?? new Map()).set(text, unit.id));
      }
    }
    for (const [mine, spellings] of stale) {
      const ids = [...new Set(spellings.values())];
      // The standard cannot be left out, but the dimension can be declared afresh.
      const hint = ids.includes(standard.id)
        ? `declare a dimension ${name} of your own in place of the built-in one, or give ${mine.id} other spellings`
        : `to leave those out, write \`without: [${ids.join(', ')}]\` beside \`extend: ${name}\``;
      const message = `${mine.id} has another size than the built-in unit with its spelling, but ${listOfSpellings([...spellings])}`;
      problems.warn(mine.spellings.id.place, message, hint);
    }
  }
}

/** The spellings of the user's units that a built-in unit of another size had, which the module lacks. */
function resizedWords({ name, units, own }: ResolvedDimension, builtIn: Catalogue): [string, ResolvedUnit][] {
  const namesake = own.size ? builtIn.dimensions.get(name) : undefined;
  if (!namesake) return [];
  const present = new Set(units.map(({ id }) => id).filter((id) => !own.has(id)));
  const absent = namesake.units.filter(({ id }) => !present.has(id));
  const former = new Map(
    absent.flatMap((unit) => formalTexts(unit).map((text) => [normalize(text), unit.measure] as const)),
  );
  return units
    .filter(({ id }) => own.has(id))
    .flatMap((unit) =>
      formalTexts(unit).flatMap((text): [string, ResolvedUnit][] => {
        const was = former.get(normalize(text));
        const isAlike = was && signature(was.exponents) === signature(unit.measure.exponents);
        return isAlike && !sameRatio(was.size, unit.measure.size) ? [[normalize(text), unit]] : [];
      }),
    );
}

function formalTexts({ spellings }: ResolvedUnit): string[] {
  return [...symbolsOf(spellings), ...namesOf(spellings)].map(({ text }) => text);
}
