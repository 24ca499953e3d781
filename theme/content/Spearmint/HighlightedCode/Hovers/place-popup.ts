const GAP = 5;
const MARGIN = 8;

/**
 * Places a popup below its token, or above when it does not fit below and there is more room above.
 * The popup is kept inside the viewport.
 */
export function placePopup(popup: HTMLElement, token: HTMLElement): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const anchor = token.getBoundingClientRect();
  const { style } = popup;
  style.setProperty('--room-x', `${clientWidth - 2 * MARGIN}px`);
  const below = clientHeight - anchor.bottom - GAP - MARGIN;
  const above = anchor.top - GAP - MARGIN;
  const isAbove = popup.scrollHeight > below && above > below;
  style.setProperty('--room-y', `${isAbove ? above : below}px`);
  const { width, height } = popup.getBoundingClientRect();
  style.left = `${Math.max(MARGIN, Math.min(anchor.left - MARGIN, clientWidth - width - MARGIN))}px`;
  style.top = `${isAbove ? anchor.top - GAP - height : anchor.bottom + GAP}px`;
}
