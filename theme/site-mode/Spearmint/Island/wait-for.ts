export type Trigger = 'idle' | 'visible' | 'media';

type Cancel = () => void;

/** The delay to use in Safari, which has no `requestIdleCallback`. */
const IDLE_GUESS_MS = 200;

function whenIdle(options: IdleRequestOptions, start: () => void): Cancel {
  if (typeof requestIdleCallback === 'undefined') {
    const timer = setTimeout(start, options.timeout ?? IDLE_GUESS_MS);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(start, options);
  return () => cancelIdleCallback(request);
}

function whenMatching(query: string, start: () => void): Cancel {
  const media = matchMedia(query);
  if (media.matches) start();
  media.addEventListener('change', start);
  return () => media.removeEventListener('change', start);
}

function whenVisible(
  holder: Element,
  { rootMargin }: IntersectionObserverInit,
  start: () => void,
): Cancel {
  const observer = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && start(),
    { rootMargin },
  );
  // The holder has `display: contents` and so no box to observe. Its children are observed instead,
  // and a component that has rendered none starts at once.
  const boxes = holder.querySelectorAll(':scope > :not([type="hidden"], style, script)');
  for (const box of boxes) observer.observe(box);
  if (boxes.length === 0) start();
  return () => observer.disconnect();
}

export function waitFor(
  trigger: Trigger,
  setting: unknown,
  holder: Element,
  start: () => void,
): Cancel {
  const options = typeof setting === 'object' && setting ? setting : {};
  if (trigger === 'media') return whenMatching(String(setting), start);
  return trigger === 'idle' ? whenIdle(options, start) : whenVisible(holder, options, start);
}
