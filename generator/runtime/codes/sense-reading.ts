// A sense in the terms of the rest of the runtime: as a scale, and as a reading.

import { quickLevel } from '../exact/fast-level.js';
import { convertLevel } from '../exact/logarithm.js';
import { scaleRatio, signature } from '../exact/measure.js';
import { expand, ONE, toNumber } from '../exact/ratio.js';
import { type Composed, type Dimension, EXPRESSION_RANK, type Index } from '../lookup/registry/registry.js';
import type { Ratio, Scale } from '../unit.js';
import type { Facts, Sense } from './vocabulary.js';

/** `standard` is the size of the scale's standard. */
export function scaleOfSense({ measure, curve = {} }: Sense, standard: Ratio): Scale {
  const { offset, base, multiplier = ONE } = curve;
  const nearest = (value: Ratio): number => toNumber(expand(value));
  const exactFactor = scaleRatio(standard, measure.size, -1);
  const level = base && {
    base: nearest(base),
    exactBase: base,
    multiplier: nearest(multiplier),
    exactMultiplier: multiplier,
  };
  return {
    factor: nearest(exactFactor),
    exactFactor,
    ...(offset && { offset: nearest(offset), exactOffset: offset }),
    ...(level && { ...level, convertLevel, quickLevel }),
  };
}

/** As an expression of the same factors would be read. It leaves out any curve. */
export function composedOf({ measure, factors, difference }: Sense, index?: Index): Composed {
  const raised = (exponents: Facts['exponents'], power: number): Map<string, number> =>
    new Map(Object.entries(exponents).map(([base, exponent]) => [base, exponent * power]));
  const dimensionFor = (facts: Facts): Dimension => {
    const exponents = raised(facts.exponents, 1);
    const declared = index?.dimensions.get(facts.name);
    // One that the module lacks still has its kind. With no signature, it stands in the way of no other dimension.
    return declared?.signature === signature(exponents)
      ? declared
      : { ...facts, units: [], measure: { size: ONE, exponents }, signature: '' };
  };
  return {
    measure,
    signature: signature(measure.exponents),
    rank: EXPRESSION_RANK,
    difference: !!difference,
    shape: factors.map(([{ exponents }, power]) => signature(raised(exponents, power))),
    sources: factors.map(([facts]) => dimensionFor(facts)),
  };
}
