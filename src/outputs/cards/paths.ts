import { companionPath } from '../../site/site-urls.js';
import type { Site, SitePage } from '../../site/site.js';
import { visibilityOf } from '../../site/visibility.js';

export const CARD_SIZE = { width: 1200, height: 630 };

export function drawsCards({ project, options }: Site): boolean {
  const { thumbnails, seo, metadata } = project.config;
  const asked = options.socialCards ?? (thumbnails !== undefined && thumbnails.enabled !== false);
  return asked && !(thumbnails?.image ?? seo?.metatags?.['og:image'] ?? metadata?.['og:image']);
}

/** Where a page's social card is published, if one is drawn for it. */
export function cardPath(site: Site, page: SitePage): string | undefined {
  const { seo, 'og:image': image, url } = page.frontMatter;
  const needsNone = seo?.ogImage || image || url || visibilityOf(site, page).isNoIndex;
  return drawsCards(site) && !needsNone ? `/og${companionPath(page.path, 'png')}` : undefined;
}
