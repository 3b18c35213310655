import { applyPlan } from '../exact/plan.js';
import type { Index, Registry } from '../lookup/registry/registry.js';
import type { Via } from '../lookup/via/links.js';
import { invalidOption, optionsOf } from '../option-checks.js';
import type { Known, Named, UnitLike, Words } from '../spelling-types.js';
import { show } from '../unit-error.js';
import { type CheckedOptions, numberOf } from './format.js';
import { type Layout, layoutFor } from './layout.js';
import { type AnyFormatOptions, notInStyle, settingsOf } from './options/settings.js';
import { preConversionFor, preConvert } from './pre-conversion.js';
import { textOf, writeAmounts } from './styles/write.js';
import { amountsOf, type ShownAmount } from './units/amounts.js';
import { numeralOf } from './words/numeral.js';
import { wordsFor } from './words/unit-words.js';

export type FormatRange<W extends Words> = <
  From extends UnitLike,
  To extends UnitLike = never,
  Among extends UnitLike = never,
  Link extends Via | undefined = undefined,
  Usage extends string = never,
  D extends Named<W> = never,
>(
  low: number | bigint,
  high: number | bigint,
  unit: Known<W, From, D>,
  options?: CheckedOptions<W, From, To, Among, Link, Usage, D>,
) => string;

type End = number | bigint;

export function createFormatRange<W extends Words>(registry: Registry): FormatRange<W> {
  return (low: End, high: End, unit: unknown, options?: AnyFormatOptions): string =>
    formatRangeIn(registry(), low, high, unit, optionsOf(options));
}

export function formatRangeIn(index: Index, low: End, high: End, unit: unknown, options: AnyFormatOptions): string {
  const finite = [numberOf(low), numberOf(high)].filter(Number.isFinite);
  if (!(low <= high)) throw invalidOption(`A range runs from low to high, not from ${show(low)} to ${show(high)}`);
  const preConversion = preConversionFor(index, unit, options);
  if (preConversion) {
    const ends = [low, high].map((end) => preConvert(preConversion, end));
    return formatRangeIn(index, Math.min(...ends), Math.max(...ends), preConversion.unit, preConversion.options);
  }
  const settings = settingsOf(index, options);
  if (settings.style === 'iso') throw notInStyle('A range', 'iso', ['iso']);
  const [larger = 0] = finite.sort((a, b) => Math.abs(b) - Math.abs(a));
  const layout = layoutFor(index, larger, unit, options);
  const runsDown = applyPlan(layout.plan, Number(low)) > applyPlan(layout.plan, Number(high));
  const [first, second] = runsDown ? [high, low] : [low, high];
  const shared = withoutCarry(layout, amountsOf(larger, layout, settings));
  const start = amountsOf(first, shared, settings);
  const end = amountsOf(second, shared, settings);
  const [startText, endText] = [start, end].map((amounts) =>
    textOf((out) => writeAmounts(out, amounts, settings, options)),
  );
  if (startText === endText) return `${endText}`;
  const [from, to] = [start[0], end[0]] as [ShownAmount, ShownAmount];
  if (start.length > 1 || end.length > 1 || from.target !== to.target) return `${startText} – ${endText}`;
  const [left, right] = [numeralOf(from.value, settings), numeralOf(to.value, settings)];
  const { before, after } = wordsFor(to.target, right, settings);
  // Without spaces, the dash would be lost beside a minus, or would seem to bind closer than a mixed fraction.
  const dash = /[-− ]/.test(left.text + right.text) ? ' – ' : '–';
  return before + left.text + dash + right.text + after;
}

/** Both ends take the unit that the larger has after rounding, and neither leaves it. */
function withoutCarry(layout: Layout, [larger, rest]: readonly ShownAmount[]): Layout {
  return { ...('targets' in layout || !larger || rest ? layout : larger.target), carry: undefined };
}
