import type { Index } from '../../lookup/registry/registry.js';
import type { Settings } from '../options/settings.js';
import type { Style } from '../options/style-names.js';
import type { ShownAmount } from '../units/amounts.js';
import type { SplitPlan } from '../units/split-plan.js';
import { clockLayout, writeClock } from './clock.js';
import { isoLayout, writeIso } from './iso.js';
import type { Output } from './output.js';
import { writeWithWords } from './with-words.js';
export interface StyleRule {
  /** Set if the style has units of its own, which neither `best` nor a usage can choose. */
  readonly layout?: (index: Index, unit: unknown, to: unknown) => SplitPlan;
  readonly write: (out: Output, amounts: readonly ShownAmount[], settings: Settings) => void;
}

/** A new style needs its name in `options/style-names.ts`, and a row here. */
export const STYLE_RULES: Readonly<Record<Style, StyleRule>> = {
  symbol: { write: writeWithWords },
  name: { write: writeWithWords },
  short: { write: writeWithWords },
  narrow: { write: writeWithWords },
  clock: { layout: clockLayout, write: writeClock },
  iso: { layout: isoLayout, write: writeIso },
};
