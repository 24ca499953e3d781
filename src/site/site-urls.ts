import { isExternal, percentEncodePath } from '../shared/urls.js';
import type { Environment, SitePage } from './site.js';

/** A path of the site as a browser asks for it: encoded, and with `baseUrl`. */
export function sitePathname({ baseUrl }: Pick<Environment, 'baseUrl'>, path: string): string {
  return baseUrl + percentEncodePath(path.replace(/^\//, ''));
}

export function absoluteUrl(site: Pick<Environment, 'url' | 'baseUrl'>, path: string): string {
  return site.url + sitePathname(site, path);
}

/** A page's path with the trailing slash that the site asks for. */
export function withTrailingSlash({ trailingSlash }: Environment, path: string): string {
  return trailingSlash && !path.endsWith('/') ? `${path}/` : path;
}

export function pageUrl(site: Environment, path: string): string {
  return absoluteUrl(site, withTrailingSlash(site, path));
}

/** For a setting that is a URL or the path of a file in the project. */
export function fileUrl(site: Environment, written: string): string {
  return isExternal(written) ? written : site.url + site.baseUrl + written.replace(/^\.?\//, '');
}

/** Where a file that stands for a page is published: `/guides.md`, `/index.md`. */
export function companionPath(path: string, extension: string): string {
  return `${path === '/' ? '/index' : path}.${extension}`;
}

/** Where a page's feed is published, if it has one. */
export function feedPath({ path, facts, frontMatter }: SitePage): string | undefined {
  const hasFeed = facts.outputs.feedItems.length > 0 && frontMatter.rss !== false;
  return hasFeed ? `${path.replace(/\/$/, '')}/rss.xml` : undefined;
}
