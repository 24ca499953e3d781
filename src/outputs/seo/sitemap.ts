import { escapeMarkup } from '../../shared/escape.js';
import { readBuiltPages } from '../../site/built-files.js';
import type { Site } from '../../site/site.js';
import { visibilityOf } from '../../site/visibility.js';
import { canonicalOf, defaultCanonical } from './canonical.js';

/** The sitemap's file name. Undefined when `classic.sitemap` is false. */
export function sitemapName({ options }: Site): string | undefined {
  const settings = options.classic?.sitemap;
  return settings === false ? undefined : (settings?.filename ?? 'sitemap.xml');
}

/**
 * Whether a built page has a `robots` tag that forbids indexing. Reading the HTML also catches
 * Docusaurus's site-wide `noIndex`, and a `robots` tag that docs.json sets.
 */
export function asksNoIndex(html: string): boolean {
  const head = html.slice(0, html.indexOf('<body'));
  return (head.match(/<meta\b[^>]*\bname="?robots\b[^>]*>/g) ?? []).some((tag) =>
    /\b(?:noindex|none)\b/i.test(tag),
  );
}

export function listedPaths(site: Site): string[] {
  return [...site.pages.values()]
    .filter((page) => visibilityOf(site, page).isListed)
    .filter((page) => canonicalOf(site, page) === defaultCanonical(site, page.path))
    .map(({ path }) => path);
}

/** Reads the built site, so that a blog and `src/pages` are listed with the docs. */
export function builtListedPaths(site: Site, outDir: string): string[] {
  const listed = new Set(listedPaths(site));
  const known = new Set([
    ...[...site.pages.values()].map(({ path }) => path),
    ...site.forwards.keys(),
  ]);
  const paths: string[] = [];
  for (const { path, html } of readBuiltPages(outDir)) {
    const isListed = known.has(path) ? listed.has(path) : html.includes('__docusaurus');
    if (isListed && !asksNoIndex(html)) paths.push(path);
  }
  return paths;
}

export async function renderSitemap(site: Site, paths: string[]): Promise<string> {
  const { createMatcher } = await import('@docusaurus/utils');
  const { ignorePatterns = [], changefreq, priority } = site.options.classic?.sitemap || {};
  const isIgnored = createMatcher(ignorePatterns);
  const hints = Object.entries({ changefreq, priority })
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => `<${name}>${escapeMarkup(String(value))}</${name}>`)
    .join('');
  const entries = paths
    .toSorted()
    .filter((path) => !isIgnored(site.baseUrl + path.slice(1)))
    .map((path) => `<url><loc>${escapeMarkup(defaultCanonical(site, path))}</loc>${hints}</url>`);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...entries,
    '</urlset>\n',
  ].join('\n');
}
