import path from 'node:path';
import type { Page } from '../project/project.js';
import { type Placement, sidebarIdOf } from './placement.js';
import { type NavSection, walkPages } from './tree.js';

export interface NavigationMap {
  /** The section whose groups and pages each sidebar lists, by the sidebar's id. */
  sidebars: Map<string, NavSection>;
  /** By page id, in the navigation's order. */
  placements: Map<string, Placement>;
  /** The ids of the sidebars that list each page, by page id. */
  listings: Map<string, Set<string>>;
  /** For a page that the navigation omits: the placement of a listed page in the nearest folder. */
  nearestTo(page: Page): Placement | undefined;
}

/**
 * The index in `trail` of the section that owns the sidebar: the last one above the first group. A
 * division nested in a group has no sidebar of its own.
 */
function sidebarOwner(trail: NavSection[]): number {
  const firstGroup = trail.findIndex((section) => section.kind === 'group');
  return (firstGroup < 0 ? trail.length : firstGroup) - 1;
}

function linkNeighbours(order: Page[], sidebar: string, placements: Map<string, Placement>): void {
  for (const [index, page] of order.entries()) {
    const placement = placements.get(page.id);
    if (placement?.sidebar !== sidebar) continue;
    placement.previous = order[index - 1];
    placement.next = order[index + 1];
  }
}

function indexByFolder(placements: Map<string, Placement>): NavigationMap['nearestTo'] {
  const foldersOf = (id: string): string[] =>
    id === '.' || id === '/' ? [] : [path.posix.dirname(id), ...foldersOf(path.posix.dirname(id))];
  const byFolder = new Map<string, Placement>();
  for (const [id, placement] of placements) {
    for (const folder of foldersOf(id)) if (!byFolder.has(folder)) byFolder.set(folder, placement);
  }
  return (page) =>
    foldersOf(page.id)
      .map((folder) => byFolder.get(folder))
      .find(Boolean);
}

export function placePages(root: NavSection): NavigationMap {
  const sidebars = new Map<string, NavSection>();
  const placements = new Map<string, Placement>();
  const listings = new Map<string, Set<string>>();
  const readingOrders = new Map<string, Set<Page>>();
  const isHidden = (sections: NavSection[]): boolean =>
    sections.some((section) => section.settings.hidden);

  for (const { page, trail } of walkPages(root)) {
    const ownerIndex = sidebarOwner(trail);
    const owner = trail[ownerIndex] ?? root;
    const sidebar = sidebarIdOf(owner);
    sidebars.set(sidebar, owner);
    listings.set(page.id, (listings.get(page.id) ?? new Set<string>()).add(sidebar));
    const earlier = placements.get(page.id);
    if (!earlier || (isHidden(earlier.trail) && !isHidden(trail))) {
      placements.set(page.id, { trail, sidebar });
    }
    const { hidden, url } = page.frontMatter;
    if (hidden || url || isHidden(trail.slice(ownerIndex + 1))) continue;
    readingOrders.set(sidebar, (readingOrders.get(sidebar) ?? new Set<Page>()).add(page));
  }
  for (const [sidebar, pages] of readingOrders) linkNeighbours([...pages], sidebar, placements);
  return { sidebars, placements, listings, nearestTo: indexByFolder(placements) };
}
