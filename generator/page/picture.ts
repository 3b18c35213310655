import { printable } from '../diagnostics/printable.js';
import type { ResolvedDimension, ResolvedUnit } from '../resolve/catalogue.js';
import { type Markup, markup } from './markup.js';
import { hasSize, lanesFor, type Scale, scalesOf } from './scale.js';

/** The least width of the axis in each of the two layouts of page.css, in pixels. */
const WIDE = 680;
const NARROW = 244;
const MAX_LABEL = 20;

/** A dimension's units along a logarithmic axis. Labels keep their size at any width, which a drawing's would not. */
export function picture({ units, standard }: ResolvedDimension): Markup | undefined {
  const axes = scalesOf(units).map((scale) => axis(scale, standard));
  if (!axes.length) return undefined;
  return markup`<figure>${axes}<figcaption>${caption(units, standard, axes.length)}</figcaption></figure>`;
}

function axis(scale: Scale, standard: ResolvedUnit): Markup {
  const labels = scale.marks.map(({ unit, at }) => ({ unit, at, text: labelOf(unit) }));
  const [wide, narrow] = [lanesFor(labels, WIDE), lanesFor(labels, NARROW)];
  // The table has the same links, so the keyboard is spared these.
  const marks = labels.map(({ unit, at, text }, position) => {
    const [inWide, inNarrow] = [wide[position], narrow[position]];
    const classes = [
      unit === standard && 'standard',
      inWide === undefined && 'no-wide',
      inNarrow === undefined && 'no-narrow',
    ];
    return markup`
      <div class="${['mark', ...classes.filter(Boolean)].join(' ')}" style="--at:${rounded(at)};--wide:${inWide ?? 0};--narrow:${inNarrow ?? 0}">
        <a href="#${unit.id}" title="${unit.spellings.singular.text}" tabindex="-1">${text}</a>
      </div>`;
  });
  const ticks = scale.ticks.map(
    ({ power, at }) => markup`<span class="tick" style="--at:${rounded(at)}">${powerOfTen(power)}</span>`,
  );
  return markup`<div class="scale" style="--wide:${topLane(wide)};--narrow:${topLane(narrow)}" aria-hidden="true">${marks}${ticks}</div>`;
}

function caption(units: readonly ResolvedUnit[], standard: ResolvedUnit, axisCount: number): string {
  const scales = axisCount > 1 ? `${axisCount} logarithmic scales, from small to large` : 'a logarithmic scale';
  const measure = units.some(({ offset }) => offset) ? 'one step of each unit' : 'each unit';
  const absent = units.filter((unit) => !hasSize(unit)).map(({ spellings }) => spellings.symbol.text);
  const rest = absent.length ? ` With no fixed size, and not drawn: ${absent.join(', ')}.` : '';
  return `The size of ${measure} in ${standard.spellings.plural.text}, on ${scales}.${rest}`;
}

function labelOf({ spellings }: ResolvedUnit): string {
  const characters = [...printable(spellings.symbol.text)];
  return characters.length > MAX_LABEL ? `${characters.slice(0, MAX_LABEL - 1).join('')}…` : characters.join('');
}

function powerOfTen(power: number): Markup {
  return Math.abs(power) < 3 ? markup`${Number(`1e${power}`)}` : markup`10<sup>${`${power}`.replace('-', '−')}</sup>`;
}

function topLane(lanes: readonly (number | undefined)[]): number {
  return lanes.reduce<number>((top, lane = 0) => Math.max(top, lane), 0);
}

function rounded(at: number): number {
  return Number(at.toFixed(4));
}
