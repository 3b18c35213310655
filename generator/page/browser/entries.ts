import type { Entry } from './rank.js';

/** What the search can find, read from the reference so that the file need not hold it twice. */
export function readEntries(): Entry[] {
  return [...document.querySelectorAll('.dimension')].flatMap((section) => {
    const [title = ''] = textsOf(section, 'h2');
    const units = [...section.querySelectorAll('tbody tr')].map((row): Entry => {
      const [[name = ''], [symbol = '']] = [textsOf(row, 'th a'), textsOf(row, '.symbol')];
      const words = [row.id, ...textsOf(row, '.words bdi')];
      return { id: row.id, name, symbol, place: title, words, notes: textsOf(row, '.note').join(' ') };
    });
    const notes = textsOf(section, ':scope > .note').join(' ');
    return [{ id: section.id, name: title, symbol: '', place: 'Dimension', words: [section.id], notes }, ...units];
  });
}

function textsOf(parent: Element, selector: string): string[] {
  return [...parent.querySelectorAll(selector)].map(({ textContent }) => textContent);
}
