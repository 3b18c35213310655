import { ONE, toNumber } from '../../exact/ratio.js';
import { convertReading } from '../../lookup/matching/disambiguate.js';
import { isDeclared } from '../../lookup/registry/compatible.js';
import { type Declared, declared, type Reading } from '../../lookup/registry/registry.js';

/** The unit of a bare number after this one. */
export function subunitOf(reading: Reading): Declared | undefined {
  if (!isDeclared(reading)) return undefined;
  const subunit = reading.dimension.units.find(({ id }) => id === reading.unit.subunit);
  return subunit && declared(subunit, reading.dimension);
}

/** How many of the second unit make one of the first. */
export function ratioOf(large: Reading, small: Reading): number {
  return toNumber(convertReading(ONE, large, small));
}
