import type { Conversion, Scale } from '../unit.js';
import { beyondHead, head } from './decimal-gap.js';
import { baseOf, MAX_DECADES, naturalLog } from './logarithm.js';
import { applyPlan, makePlan } from './plan.js';
import { factorOf } from './rescale.js';

// Between a level and an amount in doubles, which is far quicker than in BigInt.
// Whatever doubles cannot give to a few ulp, or exactly on a whole decade, is left to `exact`.

export function quickLevel(from: Scale, to: Scale, exact: Conversion): Conversion {
  if (!from.base) return toLevel(from, to, exact);
  // A whole number of decades must be an exact reading.
  const isPlain = !from.exactMultiplier && Number.isInteger((from.multiplier as number) * 8);
  return isPlain && !(to.base || to.offset || to.reciprocal) ? fromLevel(from, exact) : exact;
}

function toLevel(from: Scale, to: Scale, exact: Conversion): Conversion {
  const reference: Scale = { factor: to.factor, exactFactor: factorOf(to) };
  const ratio = makePlan(from, reference);
  // Near 1 the ratio has lost digits that its excess over 1 keeps.
  const excess = makePlan(from, { ...reference, offset: -1 });
  const logBase = naturalLog(baseOf(to));
  return (x) => {
    const amount = applyPlan(ratio, x);
    const power = (amount > 0.5 && amount < 2 ? Math.log1p(applyPlan(excess, x)) : Math.log(amount)) / logBase;
    const isSafe = amount > 1e-300 && Math.abs(power - Math.round(power)) > 1e-9;
    return isSafe ? power * (to.multiplier as number) : exact(x);
  };
}

function fromLevel({ base = 1, multiplier = 1 }: Scale, exact: Conversion): Conversion {
  // Doubles span about 600 decades. Only a base close to 1 has more, and those are worked out each time.
  const amounts: Map<number, number> = new Map();
  const atDecade = (level: number): number => {
    const amount = exact(level);
    if (amounts.size < MAX_DECADES) amounts.set(level, amount);
    return amount;
  };
  return (x) => {
    const decades = Math.round(x / multiplier);
    const start = decades * multiplier;
    if (!(Math.abs(start) < 1e6)) return exact(x);
    const top = head(x);
    const rest = x === start ? 0 : (top - start + beyondHead(x, top)) / multiplier;
    const amount = (amounts.get(start) ?? atDecade(start)) * base ** rest;
    return amount > 1e-290 && amount < 1e290 ? amount : exact(x);
  };
}
