import { createContext } from 'react';
import type { PropSidebarItem } from '@docusaurus/plugin-content-docs';
import { comparablePath } from './paths';

export interface SidebarSummary {
  /** For each page's path, the index of the item that is that page or contains it. */
  positions: Map<string, number>;
  /** How many entries show before the reader opens a group. */
  size: number;
  firstHref?: string;
}

// Each list is read once, however many pages are rendered with it.
const summaries = new WeakMap<object, SidebarSummary>();

export function summarizeSidebar(items: readonly PropSidebarItem[]): SidebarSummary {
  const known = summaries.get(items);
  if (known) return known;
  const summary: SidebarSummary = { positions: new Map(), size: items.length };
  items.forEach((item, position) => {
    if (item.type === 'html') return;
    const inner = item.type === 'category' ? summarizeSidebar(item.items) : undefined;
    const own = item.href?.startsWith('/') ? item.href : undefined;
    for (const path of [
      ...(own ? [comparablePath(own)] : []),
      ...(inner?.positions.keys() ?? []),
    ]) {
      if (!summary.positions.has(path)) summary.positions.set(path, position);
    }
    summary.firstHref ??= own ?? inner?.firstHref;
    if (item.type === 'category' && !(item.collapsible && item.collapsed)) {
      summary.size += inner?.size ?? 0;
    }
  });
  summaries.set(items, summary);
  return summary;
}

/** The range of at most `count` items that has the one at `position` nearest its middle. */
export function itemsAround(length: number, position: number, count: number): [number, number] {
  const start = Math.max(0, Math.min(position - Math.floor(count / 2), length - count));
  return [start, start + count];
}

/**
 * True while only the part of a large sidebar near the current page is rendered. With the whole
 * sidebar in every page, the site's HTML would grow with the square of the page count.
 */
export const SidebarExcerptContext = createContext(false);
