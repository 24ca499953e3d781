import { useEffect, type RefObject } from 'react';
import { useLocation } from '@docusaurus/router';

type Location = ReturnType<typeof useLocation>;

const REVEAL_EVENT = 'spearmint:reveal';
let followed: Location | undefined;

function findTarget(): HTMLElement | null {
  const id = window.location.hash.slice(1);
  try {
    return document.getElementById(decodeURIComponent(id)) ?? document.getElementById(id);
  } catch {
    // `decodeURIComponent` throws on a bare `%`, which an id may contain.
    return document.getElementById(id);
  }
}

function revealTarget(): void {
  const target = findTarget();
  if (!target?.closest('[hidden], details:not([open])')) return;
  for (let holder: Element | null = target; holder; holder = holder.parentElement) {
    if (holder instanceof HTMLDetailsElement) holder.open = true;
  }
  target.dispatchEvent(new Event(REVEAL_EVENT, { bubbles: true }));
  requestAnimationFrame(() => requestAnimationFrame(() => target.scrollIntoView()));
}

/** Opens whatever hides the target of the URL's fragment, once for each navigation. */
export function useDeepLinks(): void {
  const location = useLocation();
  useEffect(() => {
    const previous = followed;
    followed = location;
    if (previous === location) return;
    const samePlace = previous?.pathname === location.pathname && previous.hash === location.hash;
    if (samePlace && previous.search !== location.search) return;
    // Waits a frame, so that every component on the page has added its `useReveal` listener.
    requestAnimationFrame(revealTarget);
  }, [location]);
}

/** Calls `reveal` when a link leads to something hidden inside the element. */
export function useReveal(
  ref: RefObject<HTMLElement | null>,
  reveal: (target: Element) => void,
): void {
  useDeepLinks();
  useEffect(() => {
    const element = ref.current;
    const listener = (event: Event): void => reveal(event.target as Element);
    element?.addEventListener(REVEAL_EVENT, listener);
    return () => element?.removeEventListener(REVEAL_EVENT, listener);
  });
}
