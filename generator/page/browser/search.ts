import { convertText } from './converter.js';
import { byId, element, fill } from './dom.js';
import { readEntries } from './entries.js';
import { type Entry, searchIn } from './rank.js';

const MAX_SHOWN = 50;

const input = byId('_search', HTMLInputElement);
const found = byId('_found', HTMLElement);
const matches = byId('_matches', HTMLElement);
let search: ((query: string) => Entry[]) | undefined;

export function startSearch(): void {
  byId('_finder', HTMLElement).hidden = false;
  input.addEventListener('input', update);
  addEventListener('pageshow', update);
  for (const part of [input, matches]) part.addEventListener('keydown', steer);
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.target instanceof HTMLInputElement) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
}

function update(): void {
  const query = input.value.trim();
  if (query) search ??= searchIn(readEntries());
  const entries = search?.(query) ?? [];
  byId('_dimensions', HTMLElement).hidden = !!query;
  // A text that finds a unit, such as `1/s`, is a search and no quantity.
  const converted = query && !entries.length ? convertText(query) : undefined;
  found.textContent = converted ? 'Converted' : query && summary(entries.length);
  fill(
    matches,
    converted
      ? [item({ id: '_converter', name: query, symbol: '', place: 'Show the result' })]
      : entries.slice(0, MAX_SHOWN).map(item),
  );
}

function summary(total: number): string {
  if (total > MAX_SHOWN) return `The closest ${MAX_SHOWN} of ${total} matches`;
  return total === 1 ? '1 match' : `${total || 'No'} matches`;
}

function item({ id, name, symbol, place }: Pick<Entry, 'id' | 'name' | 'symbol' | 'place'>): HTMLElement {
  const label = element('span', {}, name, element('small', {}, place));
  return element('li', {}, element('a', { href: `#${id}` }, label, element('bdi', {}, symbol)));
}

function steer(event: KeyboardEvent): void {
  if (event.isComposing) return;
  const stops = [input, ...matches.querySelectorAll('a')];
  const position = stops.findIndex((stop) => stop.matches(':focus'));
  if (event.key === 'ArrowDown') stops[position + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[position - 1]?.focus();
  else if (event.key === 'Enter' && position === 0) stops[1]?.click();
  else if (event.key === 'Escape') {
    input.value = '';
    input.focus();
    update();
  } else return;
  event.preventDefault();
}
