import { hashOf } from '../../cache/hash.js';
import { escapeMarkup } from '../../shared/escape.js';
import { languageTag } from '../../shared/language-tags.js';
import { percentEncodePath } from '../../shared/urls.js';
import type { SiteFeature } from '../../site/feature.js';
import { locateFrontMatter } from '../../site/locate-front-matter.js';
import { absoluteUrl, feedPath, pageUrl } from '../../site/site-urls.js';
import type { Site, SitePage } from '../../site/site.js';
import { plainText } from '../markdown/syntax.js';
import { publishUnlessOwn } from '../own-files.js';

function element(name: string, value: string | undefined, attributes = ''): string {
  return value ? `<${name}${attributes}>${escapeMarkup(value)}</${name}>` : '';
}

function renderFeed(site: Site, page: SitePage, path: string): string {
  const url = pageUrl(site, page.path);
  const title = [page.title, site.project.config.name].filter(Boolean).join(' - ');
  const uses = new Map<string, number>();
  const items = page.facts.outputs.feedItems.map((item) => {
    const link = item.anchor ? `${url}#${percentEncodePath(item.anchor)}` : url;
    // The guid does not use the anchor. A numbered anchor such as `fixes-2` passes to another entry
    // when a new one is added above it.
    const identity = `${url} ${item.update} ${item.title}`;
    const use = (uses.get(identity) ?? 0) + 1;
    uses.set(identity, use);
    const fields = [
      element('title', item.title),
      element('link', link),
      element('guid', hashOf(identity, use), ' isPermaLink="false"'),
      element('pubDate', item.date),
      ...item.categories.map((category) => element('category', category)),
      element('description', item.html),
    ];
    return `<item>${fields.join('')}</item>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom">',
    '<channel>',
    element('title', title),
    element('link', url),
    element('description', plainText(page.frontMatter.description ?? '') || title),
    element('language', page.language && languageTag(page.language)),
    `<atom:link href="${escapeMarkup(absoluteUrl(site, path))}" rel="self" type="application/rss+xml"/>`,
    ...items,
    '</channel>',
    '</rss>\n',
  ]
    .filter(Boolean)
    .join('\n');
}

export const feedsFeature: SiteFeature = {
  generate(site, output) {
    for (const page of site.pages.values()) {
      const path = feedPath(page);
      if (path) publishUnlessOwn(site, output, path.slice(1), () => renderFeed(site, page, path));
      else if (page.frontMatter.rss) {
        output.report({
          ...locateFrontMatter(site, page, 'rss'),
          code: 'no-effect',
          message: '"rss: true" has no effect, as the page has no <Update> to make a feed of.',
          fix: 'Add an <Update>, or remove the key.',
        });
      }
    }
  },
};
