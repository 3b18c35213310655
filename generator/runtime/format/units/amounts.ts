import { applyPlan, type Plan } from '../../exact/plan.js';
import { ONE, toNumber } from '../../exact/ratio.js';
import { convertFraction } from '../../exact/rescale.js';
import { UnitError } from '../../unit-error.js';
import { isTiny, roundDecimal } from '../numbers/decimals.js';
import type { DigitRule } from '../numbers/digit-rule.js';
import { roundToFraction } from '../numbers/fractions.js';
import type { Settings } from '../options/settings.js';
import { downTo, type Layout, type RoundLast, type SplitPlan, splitWith } from './split-plan.js';
import type { Carry, Target } from './target.js';

/** A number as it will be shown, and its unit. Of several, only the first has a sign. */
export interface ShownAmount {
  readonly value: number;
  readonly target: Target;
  /** A smaller unit holds the rest, so the options for decimals are not for this one. */
  readonly whole: boolean;
  readonly hasPlus?: boolean;
}

/** The one place that rounds. */
export function amountsOf(value: number | bigint, layout: Layout, settings: Settings): ShownAmount[] {
  const rounded = 'targets' in layout ? splitAmounts(value, layout, settings) : [single(value, layout, settings)];
  const amounts = layout.carry ? carried(rounded, layout, layout.carry, settings) : rounded;
  if (typeof value === 'bigint' && !amounts.every(isCertain)) {
    throw new UnitError('inexact', `Cannot show more than 15 digits of ${value}. Set maximumSignificantDigits`);
  }
  return settings.signDisplay === 'auto' ? amounts : signed(amounts, settings);
}

/** The sign is that of the whole after rounding, so `0 ft 1 in` is no zero. */
function signed([first, ...rest]: ShownAmount[], { signDisplay }: Settings): ShownAmount[] {
  const { value } = first as ShownAmount;
  const isZero = !value && rest.every((amount) => !amount.value);
  const isNegative = value < 0 || Object.is(value, -0);
  const hasPlus = !isNegative && (signDisplay === 'always' || (signDisplay === 'exceptZero' && !isZero));
  return [{ ...(first as ShownAmount), value: signDisplay === 'never' ? Math.abs(value) : value, hasPlus }, ...rest];
}

export function convertAmount(plan: Plan, value: number | bigint): number {
  if (typeof value === 'number') return applyPlan(plan, value);
  return toNumber(convertFraction([value, ONE[1]], plan.from, plan.to));
}

function single(value: number | bigint, target: Target, settings: Settings): ShownAmount {
  const { plan } = target;
  const converted = typeof value === 'number' && plan.from === plan.to ? value : convertAmount(plan, value);
  return { value: roundAsShown(converted, settings), target, whole: false };
}

/** Rounding that reaches the next unit stops at its threshold: 999.95 kB is 1 MB, and 11 in is 1 ft, never 20 in. */
function carried(
  amounts: ShownAmount[],
  layout: Layout,
  { into, at, count = 1, rest = [] }: Carry,
  settings: Settings,
): ShownAmount[] {
  const { value, target } = amounts[0] as ShownAmount;
  if (!(Math.abs(value) >= at) || ('targets' in layout && target !== layout.targets[0])) return amounts;
  const targets = [into, ...rest].slice(0, settings.hideZeros ? 1 : settings.maxParts);
  return targets.map((each, place) => ({
    value: place ? 0 : Math.sign(value) * count,
    target: each,
    whole: place < rest.length,
  }));
}

function splitAmounts(value: number | bigint, all: SplitPlan, settings: Settings): ShownAmount[] {
  const { hideZeros, maxParts, digits, style } = settings;
  if (typeof value === 'number' && !Number.isFinite(value) && style !== 'iso') {
    return [single(value, all.targets[0] as Target, settings)];
  }
  // Beside a larger part, a remainder that would need an exponent is the noise of earlier arithmetic.
  const roundLast: RoundLast = (amount, alone) => {
    if (alone) return roundAsShown(amount, settings);
    return isTiny(Math.abs(amount), digits) ? 0 : roundAsShown(amount, settings, settings.remainder);
  };
  // The last part that is shown takes all that is below it, so that nothing is rounded twice.
  const splitPlan = maxParts ? downTo(all, Math.max(...shownPlaces(splitWith(all, value).amounts, settings))) : all;
  const { amounts, negative } = splitWith(splitPlan, value, roundLast);
  const places = hideZeros || maxParts ? shownPlaces(amounts, settings) : amounts.map((_, place) => place);
  return places.map((place) => {
    const size = amounts[place] as number;
    const target = splitPlan.targets[place] as Target;
    return { value: negative && place === places[0] ? -size : size, target, whole: place < amounts.length - 1 };
  });
}

/** The positions of the parts that `hideZeros` and `maxParts` leave. Of nothing but zeros, the last stays. */
function shownPlaces(amounts: readonly number[], { hideZeros, maxParts }: Settings): number[] {
  const first = amounts.findIndex(Boolean);
  if (first < 0) return [amounts.length - 1];
  return [...amounts.keys()].filter((place) => (hideZeros ? amounts[place] : place >= first)).slice(0, maxParts);
}

function roundAsShown(value: number, { fractions, digits }: Settings, rule: DigitRule = digits): number {
  return fractions ? roundToFraction(value, fractions, rule.mode) : roundDecimal(value, rule);
}

/** A bigint's digits are all meant, and beyond the safe integers a double keeps only 15 of them. */
function isCertain({ value }: ShownAmount): boolean {
  return (
    Math.abs(value) <= Number.MAX_SAFE_INTEGER || (Number(value.toPrecision(15)) === value && Number.isFinite(value))
  );
}
