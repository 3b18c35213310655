import type { Locale } from '../../pack.js';
import type { UnitLike, UnitList } from '../../spelling-types.js';
export interface UsageOptions<System extends string = string, Usage = string> {
  /** What the quantity is for. With the region of `locale`, it decides the unit. */
  readonly usage?: Usage | undefined;
  /** English, and so the United States, unless given. Never the host's. */
  readonly locale?: Locale | undefined;
  /** With a usage, `metric`, `us` or `imperial` comes before the region. */
  readonly system?: System | undefined;
}

export interface BestOptions<System extends string = string, Among = UnitLike, Usage = string>
  extends UsageOptions<System, Usage> {
  /** By default the system whose list has the given unit, else the first. */
  readonly system?: System | undefined;
  /** Units to choose from, in place of a system's list. */
  readonly among?: UnitList<Among> | undefined;
}

export type AnyBestOptions = BestOptions<string, unknown>;
