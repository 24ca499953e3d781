import { autoUpdate, computePosition, flip, inline, offset, shift } from '@floating-ui/dom';

/**
 * Shows `card` next to `anchor` until `signal` aborts. The card becomes a popover, so that no
 * scrolling ancestor clips it.
 */
export function float(anchor: HTMLElement, card: HTMLElement, signal: AbortSignal): void {
  card.popover = 'manual';
  card.showPopover?.();
  card.dataset.open = '';
  const stop = autoUpdate(anchor, card, async () => {
    const { x, y } = await computePosition(anchor, card, {
      placement: 'top',
      strategy: 'fixed',
      middleware: [inline(), offset(6), flip({ padding: 8 }), shift({ padding: 8 })],
    });
    Object.assign(card.style, { left: `${x}px`, top: `${y}px` });
  });
  signal.addEventListener('abort', () => {
    stop();
    card.popover = null;
    delete card.dataset.open;
  });
}
