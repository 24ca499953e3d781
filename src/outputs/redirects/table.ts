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
  /** The pages that the navigation shows. */
  pages: string[];
  /** Where a path that nothing matches leads. */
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

/** Where a request that found no page goes next. `isPage` says that the router can take it there. */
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
