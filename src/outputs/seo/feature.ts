import { findAlternates } from '../../layout/languages/alternates.js';
import { oneLine } from '../../shared/escape.js';
import { writeBuiltFile } from '../../site/built-files.js';
import type { SiteFeature, SiteOutput } from '../../site/feature.js';
import { absoluteUrl, companionPath, feedPath, sitePathname } from '../../site/site-urls.js';
import type { Site } from '../../site/site.js';
import { visibilityOf } from '../../site/visibility.js';
import { plainText } from '../markdown/syntax.js';
import { findOwnFile, publishUnlessOwn } from '../own-files.js';
import { canonicalOf } from './canonical.js';
import type { MetaTags, PageHead } from './head-data.js';
import { pageMetaTags, siteMetaTags } from './meta-tags.js';
import { builtListedPaths, listedPaths, renderSitemap, sitemapName } from './sitemap.js';
import { structuredDataOf } from './structured-data.js';

function attachHeads(site: Site, shared: MetaTags, output: SiteOutput): void {
  const pages = [...site.pages.values()];
  const indexable = new Set(pages.filter((page) => !visibilityOf(site, page).isNoIndex));
  const translations = findAlternates(site, [...indexable]);
  for (const page of pages) {
    const canonical = canonicalOf(site, page);
    const meta = pageMetaTags(site, page, { shared, canonical });
    const feed = feedPath(page);
    const head: PageHead = {
      title: oneLine(page.frontMatter.seo?.title ?? page.title),
      meta,
      canonical,
      alternates: [
        ...[...(translations.get(page.id) ?? [])].map(([hrefLang, translation]) => ({
          hrefLang,
          href: canonicalOf(site, translation),
        })),
        { type: 'text/markdown', href: sitePathname(site, companionPath(page.path, 'md')) },
        ...(feed
          ? [{ type: 'application/rss+xml', title: page.title, href: sitePathname(site, feed) }]
          : []),
      ],
      structuredData: indexable.has(page)
        ? structuredDataOf(site, page, { canonical, description: meta.description })
        : undefined,
    };
    output.pageData(page, 'head', head);
  }
}

function reportIdleSettings({ project, options }: Site, { report }: SiteOutput): void {
  const canonical = project.config.seo?.metatags?.canonical;
  if (canonical !== undefined && !/^https?:\/\/\S+$/.test(String(canonical))) {
    report({
      ...project.locate(['seo', 'metatags', 'canonical']),
      code: 'invalid-value',
      message: `The canonical address ${JSON.stringify(canonical)} is not a URL, so it is not used.`,
      fix: 'Write the address of the site, such as "https://docs.example.com".',
    });
  }
  const sitemap = options.classic?.sitemap || {};
  for (const name of (['lastmod', 'createSitemapItems'] as const).filter((key) => sitemap[key])) {
    report({
      file: options.configFile,
      code: 'no-effect',
      message: `The option "classic.sitemap.${name}" has no effect in site mode.`,
      fix: 'Remove it. For full control, put a sitemap.xml in the project.',
    });
  }
}

export const seoFeature: SiteFeature = {
  generate(site, output) {
    const shared = siteMetaTags(site);
    const description = plainText(site.project.config.description ?? '');
    output.module(
      'meta-tags.json',
      JSON.stringify({ ...(description && { description }), ...shared }),
    );
    attachHeads(site, shared, output);
    reportIdleSettings(site, output);

    const sitemap = sitemapName(site);
    if (sitemap)
      publishUnlessOwn(site, output, sitemap, () => renderSitemap(site, listedPaths(site)));
    const pointer = sitemap ? `\nSitemap: ${absoluteUrl(site, sitemap)}\n` : '';
    publishUnlessOwn(site, output, 'robots.txt', `User-agent: *\nAllow: /\n${pointer}`);
  },

  async afterBuild(site, outDir) {
    const name = sitemapName(site);
    if (name && !findOwnFile(site, name)) {
      writeBuiltFile(outDir, name, await renderSitemap(site, builtListedPaths(site, outDir)));
    }
  },
};
