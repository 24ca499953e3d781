import type { Page } from '../project/project.js';
import { firstPage, type NavSection, walkPages } from './tree.js';

/**
 * Maps paths that have no page of their own to the page that they forward to. These are `/`, each
 * page's `formerPath`, each folder, and `folder/index`. A path that a redirect covers is left out.
 */
export function findForwards(
  navigation: NavSection,
  pages: readonly Page[],
  isRedirected: (path: string) => boolean,
): Map<string, string> {
  const taken = new Set(pages.map((page) => page.path));
  const forwards = new Map<string, string>();
  const add = (from: string, page: Page): void => {
    if (taken.has(from)) return;
    taken.add(from);
    if (!isRedirected(from)) forwards.set(from, page.path);
  };

  const listed = Array.from(walkPages(navigation), ({ page }) => page);
  const isShown = ({ frontMatter }: Page): boolean => !frontMatter.hidden && !frontMatter.url;
  const candidates = [...listed.filter(isShown), ...pages.filter(isShown), ...pages];
  const home = firstPage(navigation) ?? candidates[0];
  if (home) add('/', home);
  for (const page of pages) if (page.formerPath) add(page.formerPath, page);
  for (const page of new Set(candidates)) {
    for (const { index } of page.path.matchAll(/(?!^)\//g)) add(page.path.slice(0, index), page);
    if (page.id.endsWith('/index')) add(`${page.path}/index`, page);
  }
  return forwards;
}
