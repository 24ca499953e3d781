import type { Page } from '../project/project.js';
import type { NavSection } from './tree.js';

/** Where a page sits in the navigation. For a page listed twice, its first visible listing. */
export interface Placement {
  /** The sections above the page, from the root down. */
  trail: NavSection[];
  /** The id of the Docusaurus sidebar that the page shows. */
  sidebar: string;
  previous?: Page;
  next?: Page;
}

/** The id of the sidebar that lists the groups and pages of a division, or of the root. */
export function sidebarIdOf(division: NavSection): string {
  return ['docs', ...division.at.slice(1)].join('-');
}
