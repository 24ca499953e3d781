import { oneLine } from '../../shared/escape.js';
import { languageTag } from '../../shared/language-tags.js';
import { absoluteUrl, fileUrl } from '../../site/site-urls.js';
import type { Site, SitePage } from '../../site/site.js';
import { visibilityOf } from '../../site/visibility.js';
import { CARD_SIZE, cardPath } from '../cards/paths.js';
import { plainText } from '../markdown/syntax.js';
import { encodeHref } from '../redirects/href.js';
import type { MetaTags } from './head-data.js';

const RE_FRONT_MATTER_TAG = /^(?:og|twitter|article|fb):|^robots$/;

/** Drops what is unset, and makes the addresses of images absolute, as crawlers need them. */
function toTags(site: Site, values: Record<string, unknown>): MetaTags {
  const entries = Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined || value === '' || typeof value === 'object') return [];
    const isImage = /^(?:og|twitter):image(?::url|:secure_url|:src)?$/.test(name);
    return [[name, isImage ? encodeHref(fileUrl(site, String(value))) : String(value)]];
  });
  return Object.fromEntries(entries) as MetaTags;
}

/** The tags that docs.json sets for every page. */
export function siteMetaTags(site: Site): MetaTags {
  const { name, seo, metadata, thumbnails } = site.project.config;
  const { timestamp, ...custom } = metadata ?? {};
  const { canonical, ...metatags } = seo?.metatags ?? {};
  return toTags(site, {
    'og:type': 'website',
    'og:site_name': name,
    'og:image': thumbnails?.image,
    'twitter:card': 'summary_large_image',
    ...custom,
    ...metatags,
  });
}

/** The tags of a page that differ from the site's. Front matter wins, then docs.json. */
export function pageMetaTags(
  site: Site,
  page: SitePage,
  { shared, canonical }: { shared: MetaTags; canonical: string },
): MetaTags {
  const { seo, keywords, description: written } = page.frontMatter;
  const own = toTags(site, {
    'og:image': seo?.ogImage,
    ...Object.fromEntries(
      Object.entries(page.frontMatter).filter(([name]) => RE_FRONT_MATTER_TAG.test(name)),
    ),
    description: plainText(seo?.description ?? written ?? ''),
    keywords: keywords?.join(', '),
  });
  const set = { ...shared, ...own };
  const card = cardPath(site, page);
  const description = set.description ?? plainText(site.project.config.description ?? '');
  const graph = {
    title: set['og:title'] ?? oneLine(seo?.title ?? page.title),
    description: set['og:description'] ?? description,
    image: set['og:image'] ?? (card && absoluteUrl(site, card)),
  };
  const locale = page.language && languageTag(page.language)?.replace('-', '_');
  const isHeldBack = visibilityOf(site, page).isNoIndex && !/noindex|none/i.test(own.robots ?? '');

  const tags = toTags(site, {
    description,
    'og:url': canonical,
    ...Object.fromEntries(
      Object.entries(graph).flatMap(([name, value]) => [
        [`og:${name}`, value],
        [`twitter:${name}`, value],
      ]),
    ),
    ...(card && { 'og:image:width': CARD_SIZE.width, 'og:image:height': CARD_SIZE.height }),
    ...shared,
    ...(locale && {
      'og:locale': shared['og:locale']?.startsWith(locale) ? shared['og:locale'] : locale,
    }),
    ...(own['og:image'] && { 'twitter:image': own['og:image'] }),
    ...own,
    ...(isHeldBack && { robots: 'noindex' }),
  });
  return Object.fromEntries(Object.entries(tags).filter(([name, value]) => shared[name] !== value));
}
