const ITEM = '[role=treeitem]';
const TYPING_PAUSE_MS = 600;

function isOpen(item: Element): boolean {
  return item.getAttribute('aria-expanded') === 'true';
}

/** Clicks the item's row, as a mouse would. Only a folder that can open has `data-toggle`. */
function toggle(item: Element): void {
  item.querySelector<HTMLElement>(':scope > [data-toggle]')?.click();
}

/** Moves focus through a tree as the ARIA tree view pattern describes. */
export function addKeyboard(tree: HTMLElement, signal: AbortSignal): void {
  const allItems = (): HTMLElement[] => [...tree.querySelectorAll<HTMLElement>(ITEM)];
  let typed = '';
  let typedAt = 0;

  function findTyped(key: string, items: HTMLElement[], index: number): HTMLElement | undefined {
    typed = (Date.now() - typedAt < TYPING_PAUSE_MS ? typed : '') + key.toLowerCase();
    typedAt = Date.now();
    const start = typed.length > 1 ? index : index + 1;
    return [...items.slice(start), ...items.slice(0, start)].find((item) =>
      item.textContent.toLowerCase().startsWith(typed),
    );
  }

  /** Acts on a key, and returns the item that should then have focus. */
  function press(key: string, item: HTMLElement): HTMLElement | null | undefined {
    const items = allItems().filter((one) => !one.closest('[hidden]'));
    const index = items.indexOf(item);
    const canToggle = item.querySelector(':scope > [data-toggle]') !== null;
    switch (key) {
      case 'ArrowDown':
        return items[index + 1];
      case 'ArrowUp':
        return items[index - 1];
      case 'Home':
        return items[0];
      case 'End':
        return items.at(-1);
      case 'ArrowRight':
        if (isOpen(item)) return item.querySelector<HTMLElement>(ITEM);
        toggle(item);
        return item;
      case 'ArrowLeft':
        if (!isOpen(item) || !canToggle) return item.parentElement?.closest<HTMLElement>(ITEM);
        toggle(item);
        return item;
      case 'Enter':
      case ' ':
        toggle(item);
        return item;
      case '*':
        for (const sibling of item.parentElement?.children ?? [])
          if (!isOpen(sibling)) toggle(sibling);
        return item;
      default:
        return findTyped(key, items, index);
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const item = event.target as HTMLElement;
    const isOurs = /^(?:.|Arrow.+|Home|End|Enter)$/u.test(event.key);
    if (!isOurs || !item.matches(ITEM) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    press(event.key, item)?.focus();
  }

  // The tree is one stop in the tab order: the item that last had focus.
  function makeTabStop(stop: Element | null | undefined): void {
    for (const item of allItems()) item.tabIndex = item === stop ? 0 : -1;
  }

  makeTabStop(allItems()[0]);
  tree.addEventListener('keydown', onKeyDown, { signal });
  tree.addEventListener('focusin', ({ target }) => makeTabStop((target as Element).closest(ITEM)), {
    signal,
  });
}
