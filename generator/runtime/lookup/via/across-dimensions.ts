// Conversion across dimensions. The exponents alone decide whether a link multiplies or divides.

import { type Exponents, sameRatio, scaleRatio, signature } from '../../exact/measure.js';
import { expand, fromNumber, ONE, toNumber } from '../../exact/ratio.js';
import type { Ratio, Scale } from '../../unit.js';
import { UnitError } from '../../unit-error.js';
import { bestRanked, type Candidates, describe, match, scales } from '../matching/disambiguate.js';
import { knownReadings } from '../matching/readings.js';
import { fitting, isComposed } from '../registry/compatible.js';
import { combined, exponentsOf } from '../registry/exponents.js';
import type { Index, Reading } from '../registry/registry.js';
import { type ReadLink, readLinks } from './links.js';

/** Two scales that convert as the units do through the links, and what the second unit turned out to mean. */
export interface LinkedScales {
  readonly scales: [Scale, Scale];
  readonly target: Reading;
}

/** Some of the links, each in one meaning, above the line or below it. */
interface Product {
  readonly exponents: Exponents;
  readonly factors: readonly { readonly link: ReadLink; readonly unit: Reading; readonly power: number }[];
  readonly rank: number;
}

/** `to = product × from ^ power`. */
interface LinkFit {
  readonly from: Reading;
  readonly to: Reading;
  readonly product: Product;
  readonly power: number;
  readonly rank: number;
}

/** The most meanings of one link that are tried, which keeps the ways few. */
const MAX_MEANINGS = 4;

/** For the `from`, `to` and `via` arguments of a call. */
export function linkUnits(index: Index, from: unknown, to: unknown, via: unknown): LinkedScales {
  const candidates = (input: unknown): Candidates => ({ input, readings: knownReadings(index, input) });
  return linkScales(candidates(from), candidates(to), readLinks(index, via));
}

export function linkScales(source: Candidates, target: Candidates, links: readonly ReadLink[]): LinkedScales {
  const refuse = (cause: string): never => {
    const via = links.map(({ name }) => name).join(' and ');
    throw new UnitError(
      'incompatible-units',
      `Cannot convert ${describe(source)} to ${describe(target)} via ${via}: ${cause}`,
    );
  };
  if (!links.length || fitting(source.readings, target.readings).length) {
    const { sources, target: to } = match([source], target);
    const [from = to] = sources;
    const rescales = (unit: Reading): boolean =>
      [0, 1].some((power) => !combined(exponentsOf(unit), exponentsOf(to), power).size);
    if (links.some(({ readings }) => bestRanked(readings).every(rescales)))
      refuse('both have a fixed size, which via cannot change');
    return { scales: scales(from, to), target: to };
  }
  const products = productsOf(links);
  const ways = source.readings.flatMap((from) =>
    target.readings.flatMap((to) =>
      [1, -1].flatMap((power) => {
        const needed = signature(combined(exponentsOf(to), exponentsOf(from), -power));
        const fit = products.filter(({ exponents }) => signature(exponents) === needed);
        return fit.map((product): LinkFit => ({ from, to, product, power, rank: from.rank + to.rank + product.rank }));
      }),
    ),
  );
  const found = bestRanked(ways).map((way) => scalesOfFit(way, refuse));
  // 5 mg/kg via 70 kg is 350 mg. Dividing 70 kg by 5 mg/kg gives a mass too, but nobody means that.
  const proportional = found.filter((each) => !isInverse(each));
  const [first, ...others] = proportional.length ? proportional : found;
  if (!first) return refuse('no product or quotient has the right exponents');
  return others.every((other) => isSameConversion(first, other)) ? first : refuse('it fits in more than one way');
}

/** The exponents that a quantity may have, for the links to take it to the target. */
export function reachable(target: Candidates, links: readonly ReadLink[]): Exponents[] {
  const all = productsOf(links).flatMap(({ exponents }) =>
    target.readings.flatMap((to) => [
      combined(exponentsOf(to), exponents, -1),
      combined(exponents, exponentsOf(to), -1),
    ]),
  );
  return [...new Map(all.map((exponents) => [signature(exponents), exponents])).values()];
}

function productsOf(links: readonly ReadLink[]): Product[] {
  let products: Product[] = [{ exponents: new Map(), factors: [], rank: 0 }];
  for (const link of links) {
    // A meaning is ranked against the link's best, so that leaving a link out gains nothing.
    const lowest = Math.min(...link.readings.map(({ rank }) => rank));
    const longer = products.flatMap(({ exponents, factors, rank }) =>
      link.readings.slice(0, MAX_MEANINGS).flatMap((unit) =>
        [1, -1].map((power) => ({
          exponents: combined(exponents, exponentsOf(unit), power),
          factors: [...factors, { link, unit, power }],
          rank: rank + unit.rank - lowest,
        })),
      ),
    );
    products = [...products, ...longer];
  }
  return products.slice(1);
}

function scalesOfFit({ from, to, product, power }: LinkFit, refuse: (cause: string) => never): LinkedScales {
  const odd = [from, to, ...product.factors.map(({ unit }) => unit)].find(
    ({ unit }) => unit?.offset || unit?.base,
  )?.unit;
  if (odd) refuse(`${odd.id} is ${odd.base ? 'logarithmic' : 'offset from zero'}, so a product with it has no meaning`);
  let size: Ratio = ONE;
  for (const { link, unit, power: side } of product.factors) {
    const exponent = unit.unit?.reciprocal ? -side : side;
    if (exponent < 0 && !link.value[0]) refuse(`it would divide by ${link.name}, which is zero`);
    size = scaleRatio(size, scaleRatio(link.value, baseFactorOf(unit), -1), exponent);
  }
  const reciprocal = !!from.unit?.reciprocal !== power < 0;
  const start = scaleWithFactor(scaleRatio(baseFactorOf(from), size, reciprocal ? 1 : -1), reciprocal);
  return { scales: [start, scaleWithFactor(baseFactorOf(to), !!to.unit?.reciprocal)], target: to };
}

/** As a unit's `factor`, but against the standards of the base dimensions. */
function baseFactorOf(reading: Reading): Ratio {
  if (isComposed(reading)) return scaleRatio(ONE, reading.measure.size, -1);
  const { unit, dimension } = reading;
  return scaleRatio(unit.exactFactor ?? fromNumber(unit.factor), dimension.measure.size, unit.reciprocal ? 1 : -1);
}

function scaleWithFactor(exactFactor: Ratio, reciprocal: boolean): Scale {
  return { factor: toNumber(expand(exactFactor)), exactFactor, reciprocal };
}

/** `8 L/100 km` is a fuel economy and also an area, and converts alike as either. */
function isSameConversion(a: LinkedScales, b: LinkedScales): boolean {
  const gain = (each: LinkedScales): Ratio => {
    const [from, to] = each.scales;
    return scaleRatio(to.exactFactor ?? ONE, from.exactFactor ?? ONE, isInverse(each) ? 1 : -1);
  };
  return isInverse(a) === isInverse(b) && sameRatio(gain(a), gain(b));
}

function isInverse({ scales: [from, to] }: LinkedScales): boolean {
  return from.reciprocal !== to.reciprocal;
}
