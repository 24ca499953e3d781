import { scriptJson } from '../../shared/escape.js';
import { languageTag } from '../../shared/language-tags.js';
import { fileUrl } from '../../site/site-urls.js';
import type { Site, SitePage } from '../../site/site.js';
import { canonicalRoot } from './canonical.js';

function publisherOf(site: Site): Record<string, unknown> {
  const { name, seo } = site.project.config;
  const { id, logo, ...organization } = seo?.organization ?? {};
  return {
    '@type': 'Organization',
    '@id': id,
    name,
    url: `${canonicalRoot(site)}/`,
    logo: logo && fileUrl(site, logo),
    ...organization,
  };
}

/** Describes a page to search engines in schema.org's terms. */
export function structuredDataOf(
  site: Site,
  page: SitePage,
  { canonical, description }: { canonical: string; description?: string },
): string {
  return scriptJson({
    '@context': 'https://schema.org',
    '@type': page.api?.endpoint ? 'APIReference' : 'TechArticle',
    headline: page.title,
    description,
    url: canonical,
    inLanguage: page.language && languageTag(page.language),
    publisher: publisherOf(site),
  });
}
