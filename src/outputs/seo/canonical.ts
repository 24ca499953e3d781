import { isExternal, percentEncodePath } from '../../shared/urls.js';
import { withTrailingSlash } from '../../site/site-urls.js';
import type { Site, SitePage } from '../../site/site.js';
import { encodeHref } from '../redirects/href.js';

/** The address of the site's root in canonical links, with no trailing slash. */
export function canonicalRoot({ project, url, baseUrl }: Site): string {
  const candidates = [project.config.seo?.metatags?.canonical, project.config.siteUrl];
  const written = candidates.map(String).find((one) => /^https?:/.test(one) && URL.canParse(one));
  const { origin, pathname } = new URL(written ?? url);
  return (origin + (pathname === '/' ? baseUrl : pathname)).replace(/\/$/, '');
}

export function defaultCanonical(site: Site, path: string): string {
  return canonicalRoot(site) + percentEncodePath(withTrailingSlash(site, path));
}

export function canonicalOf(site: Site, { path, frontMatter: { canonical } }: SitePage): string {
  if (!canonical) return defaultCanonical(site, path);
  return encodeHref(
    isExternal(canonical) ? canonical : `${canonicalRoot(site)}/${canonical.replace(/^\//, '')}`,
  );
}
