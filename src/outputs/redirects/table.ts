// Runs in the browser, on the 404 page.
import { nearest } from '../../diagnostics/suggest.js';
import { decodeLeniently, isExternal, percentEncodePath } from '../../shared/urls.js';
import { createRuleFinder, type Rule } from './follow.js';
import { carryOver, pathOf } from './href.js';
import { fillDestination, normalizePath } from './pattern.js';

/** What the 404 page needs. Paths are decoded, destinations encoded, and neither has `baseUrl`. */
export interface RedirectTable {
  literals: [from: string, to: string][];
  patterns: Rule[];
  /** The paths of the listed pages, which are those in the sitemap. */
  pages: string[];
  /** Where to send a path that no redirect matches. If unset, the 404 page stays. */
  fallback?: 'home' | 'closest';
}

function closestPage(path: string, pages: string[]): string {
  const name = path.slice(path.lastIndexOf('/'));
  const similar = pages.find((page) => page.endsWith(name)) ?? nearest(path, pages);
  if (similar) return similar;
  for (let folder = path; folder !== ''; folder = folder.slice(0, folder.lastIndexOf('/'))) {
    const neighbour = pages.find((page) => `${page}/`.startsWith(`${folder}/`));
    if (neighbour) return neighbour;
  }
  return '/';
}

function redirectOf(table: RedirectTable, path: string): string | undefined {
  const literal = table.literals.find(([from]) => from === path);
  if (literal) return literal[1];
  const found = createRuleFinder(table.patterns)(path);
  return found && fillDestination(found.rule.destination, found.values.map(percentEncodePath));
}

function fallbackOf(table: RedirectTable, path: string): string | undefined {
  const target = table.fallback === 'closest' ? closestPage(path, table.pages) : '/';
  if (!table.fallback || target === path) return undefined;
  return target === '/' ? (redirectOf(table, target) ?? target) : percentEncodePath(target);
}

/**
 * Where the 404 page sends a request, if anywhere. `isPage` is true when the target is a page of
 * this site, which the client-side router can open without a reload.
 */
export function resolveRequest(
  table: RedirectTable,
  request: { pathname: string; search: string; hash: string },
  baseUrl: string,
): { href: string; isPage: boolean } | undefined {
  if (!`${request.pathname}/`.startsWith(baseUrl)) return undefined;
  const path = normalizePath(decodeLeniently(request.pathname.slice(baseUrl.length)));
  const redirect = redirectOf(table, path);
  const next =
    redirect === undefined
      ? fallbackOf(table, path)
      : carryOver(redirect, { query: request.search, fragment: request.hash });
  if (next === undefined) return undefined;
  if (isExternal(next)) return { href: next, isPage: false };
  return { href: baseUrl + next.slice(1), isPage: table.pages.includes(pathOf(next)) };
}
