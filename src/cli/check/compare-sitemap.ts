import { nearest } from '../../diagnostics/suggest.js';
import { pathOf } from '../../outputs/redirects/href.js';
import { readRules } from '../../outputs/redirects/read-rules.js';
import { createTracer } from '../../outputs/redirects/trace.js';
import type { LoadedSite } from '../../pipeline/load-site.js';
import { isExternal } from '../../shared/urls.js';

export interface LostUrl {
  url: string;
  reason: string;
  fix: string;
}

export interface SitemapComparison {
  total: number;
  /** The site's `baseUrl`. Without a Docusaurus config, the one that would keep the most URLs. */
  baseUrl: string;
  lost: LostUrl[];
}

function pathOfUrl(url: string): string {
  return pathOf(url.replace(/^([a-z]+:)?\/\/[^/?#]*/i, ''));
}

/** The folders that contain all of the paths, starting with `/`. */
function sharedFolders(paths: readonly string[]): string[] {
  const first = `${paths[0]}/`;
  return Array.from(first.matchAll(/\//g), ({ index }) => first.slice(0, index + 1)).filter(
    (folder) => paths.every((path) => `${path}/`.startsWith(folder)),
  );
}

/**
 * Makes a function that says why a request for a path would fail, or undefined if it would succeed.
 * It does not use `site.resolveLink`, which accepts spellings such as `/a.mdx` that a host does
 * not.
 */
function createRequester({ site, output }: LoadedSite): (path: string) => string | undefined {
  const pages = new Set(Array.from(site.pages.values(), (page) => page.path));
  const isServed = (path: string): boolean =>
    pages.has(path) || output.files.has(path.slice(1)) || site.otherRoutes.includes(path);
  const trace = createTracer(
    readRules(site.project, () => undefined),
    isServed,
  );
  return (path) => {
    const { href, rules, loops } = trace(path);
    if (loops) return 'Its redirects never end.';
    const end = pathOf(href);
    // The pages under another plugin's route, such as `/blog`, are known only in a build, so any
    // path there is assumed to exist.
    const isElsewhere = site.otherRoutes.some((route) => end.startsWith(`${route}/`));
    if (isExternal(href) || isServed(end) || site.forwards.has(end) || isElsewhere)
      return undefined;
    return rules.length > 0
      ? `It redirects to ${end}, which is not a page.`
      : 'It is neither a page nor a redirect.';
  };
}

/** Finds the URLs of the old site that the new one would answer with its 404 page. */
export function compareSitemap(
  urls: readonly string[],
  loaded: LoadedSite,
  { knowsBaseUrl }: { knowsBaseUrl: boolean },
): SitemapComparison {
  const { site } = loaded;
  const request = createRequester(loaded);
  const within = (base: string, path: string): string => path.slice(base.length - 1) || '/';
  const faultUnder = (base: string, path: string): string | undefined =>
    `${path}/`.startsWith(base)
      ? request(within(base, path))
      : `It is outside the baseUrl ${base}.`;

  const paths = urls.map(pathOfUrl);
  const [best = site.baseUrl] = [site.baseUrl, ...sharedFolders(paths)]
    .map((base) => ({ base, losses: paths.filter((path) => faultUnder(base, path)).length }))
    .sort((a, b) => a.losses - b.losses)
    .map(({ base }) => base);
  const baseUrl = knowsBaseUrl ? site.baseUrl : best;
  const pages = Array.from(site.pages.values(), (page) => page.path);

  function fixFor(path: string): string {
    if (!faultUnder(best, path)) return `Set baseUrl to "${best}" in ${site.options.configFile}.`;
    const source = `${path}/`.startsWith(baseUrl) ? within(baseUrl, path) : undefined;
    if (source === undefined) return 'Redirect it on your host.';
    const name = source.slice(source.lastIndexOf('/'));
    const destination = pages.find((page) => page.endsWith(name)) ?? nearest(source, pages);
    return destination
      ? `Did you mean "${destination}"? Add ${JSON.stringify({ source, destination })} to "redirects".`
      : `Add the page, or a redirect from ${source}.`;
  }

  const lost = urls.flatMap((url) => {
    const path = pathOfUrl(url);
    const reason = faultUnder(baseUrl, path);
    return reason ? [{ url, reason, fix: fixFor(path) }] : [];
  });
  return { total: urls.length, baseUrl, lost };
}
