// Facts that a definition has without declaring them. Released files were written before these keys existed, and
// must keep their meaning.
import type { Trait } from '../runtime/lookup/registry/traits.js';
import type { Gathered } from './spelling-move.js';

export function impliedTraits(dimension: string, units: Gathered['units']): Trait[] {
  const traits: Trait[] = [];
  if (dimension === 'temperature') traits.push('points');
  if (dimension === 'length') traits.push('sides');
  if ([...units.values()].some((unit) => unit?.spellings.singular.text.startsWith('kibi'))) traits.push('countable');
  return traits;
}

/** For a dimension of points. CLDR names a scale by its first eight letters, as in `de-u-mu-fahrenhe`. */
export function implyBcp47(units: Gathered['units']): void {
  for (const [id, unit] of units) {
    const bcp47 = id.slice(0, 8).toLowerCase();
    if (unit && !unit.parent && !unit.bcp47 && /^[a-z]{3,}$/.test(bcp47)) units.set(id, { ...unit, bcp47 });
  }
}
