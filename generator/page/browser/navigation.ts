import { byId } from './dom.js';

/** Where page.css puts the list of dimensions beside the reference, not above it. */
const WIDE = '(min-width: 900px)';

export function startNavigation(): void {
  const list = byId('_dimensions', HTMLDetailsElement);
  const wide = matchMedia(WIDE);
  const fit = (): void => {
    list.open = wide.matches;
  };
  wide.addEventListener('change', fit);
  fit();
  addEventListener('hashchange', followLink);
  // A link to where the page already points changes no hash.
  document.addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('a')?.hash === location.hash) setTimeout(followLink);
  });
  followLink();
  markCurrent(list);
}

/** Marks the link of the dimension that lies across the upper part of the window. */
function markCurrent(list: HTMLElement): void {
  const observer = new IntersectionObserver(
    (changes) => {
      for (const { target, isIntersecting } of changes)
        list.querySelector(`[href="#${target.id}"]`)?.setAttribute('aria-current', `${isIntersecting}`);
    },
    { rootMargin: '-32% 0px -68%' },
  );
  for (const section of document.querySelectorAll('.dimension')) observer.observe(section);
}

/** The keyboard goes where the eye does. The converter has also moved everything down since the page was laid out. */
function followLink(): void {
  const target = document.getElementById(location.hash.slice(1));
  if (!target?.closest('.dimension')) return;
  target.querySelector('a')?.focus({ preventScroll: true });
  target.scrollIntoView();
}
