import { findSections } from '../../layout/languages/alternates.js';
import { escapeMarkup, oneLine } from '../../shared/escape.js';
import { languageTag } from '../../shared/language-tags.js';
import { percentEncodePath } from '../../shared/urls.js';
import { readBuiltPages } from '../../site/built-files.js';
import { withTrailingSlash } from '../../site/site-urls.js';
import type { Site, SitePage } from '../../site/site.js';
import { visibilityOf } from '../../site/visibility.js';
import { asksNoIndex } from '../seo/sitemap.js';
import { createScopes, UNVERSIONED } from './scopes.js';

export interface SearchDocument {
  url: string;
  content: string;
}

interface Facts {
  language: string;
  meta: Record<string, string | undefined>;
  filters: [name: string, value: string][];
}

const CONTENT_TAGS = [/<\w+(?=[^<>]*\sdata-page-content\b)/, /<article\b/, /<main\b/];

/**
 * A page's HTML from its content element onwards, marked for Pagefind to index. This skips the
 * sidebar, which is often most of the file.
 */
function contentOf(html: string): string | undefined {
  const start = CONTENT_TAGS.map((tag) => tag.exec(html)).find(Boolean);
  return start
    ? `${start[0]} data-pagefind-body${html.slice(start.index + start[0].length)}`
    : undefined;
}

function toDocument(content: string, { language, meta, filters }: Facts): string {
  const tag = (kind: string, name: string, value: string): string =>
    `<meta data-pagefind-${kind}="${name}[content]" content="${escapeMarkup(oneLine(value))}">`;
  const tags = [
    ...Object.entries(meta).map(([name, value]) => (value ? tag('meta', name, value) : '')),
    ...filters.map(([name, value]) => tag('filter', name, value)),
  ];
  return `<html lang="${escapeMarkup(language)}"><head>${tags.join('')}</head><body>${content}`;
}

function boostOf({ frontMatter, placement }: SitePage): number {
  const inherited = placement?.trail.findLast(({ settings }) => settings.boost !== undefined);
  return frontMatter.boost ?? inherited?.settings.boost ?? 1;
}

function metaOf({ title, frontMatter, placement }: SitePage): Facts['meta'] {
  const sections = placement?.trail.filter(
    ({ kind }) => !['root', 'language', 'version'].includes(kind),
  );
  return {
    title,
    keywords: frontMatter.keywords?.join(', '),
    trail: sections
      ?.map(({ label }) => label)
      .filter(Boolean)
      .join(' › '),
  };
}

/**
 * The documents for Pagefind to index: each searchable page, once for each language whose search
 * should find it.
 */
export function* searchDocuments(site: Site, outDir: string): Generator<SearchDocument> {
  const pages = new Map([...site.pages.values()].map((page) => [page.path, page]));
  const scopes = createScopes(site);
  const languages = [
    ...new Set(findSections(site.navigation, 'language').map(({ label }) => label)),
  ];

  for (const { path, html } of readBuiltPages(outDir)) {
    const page = pages.get(path);
    const root = /<html\b[^>]*>/.exec(html)?.[0] ?? '';
    const isIndexed = page
      ? visibilityOf(site, page).isSearchable
      : /\b(?:blog-post-page|mdx-page)\b/.test(root) && !asksNoIndex(html);
    const content = isIndexed ? contentOf(html) : undefined;
    if (content === undefined) continue;

    const ownLanguage = /\slang="?([\w-]+)/.exec(root)?.[1] ?? 'en';
    const foundIn = page ? scopes.foundIn(page) : new Map([[undefined, new Set([UNVERSIONED])]]);
    // A page that belongs to no language is indexed in every language.
    for (const language of languages.length > 0 ? languages : [undefined]) {
      const versions = foundIn.get(language) ?? foundIn.get(undefined);
      if (!versions) continue;
      const facts: Facts = {
        language: languageTag(language ?? '') ?? ownLanguage,
        meta: page ? metaOf(page) : {},
        filters: [
          ...[...versions].map((version): [string, string] => ['version', version]),
          ['boost', String(page ? boostOf(page) : 1)],
        ],
      };
      // Pagefind keeps only one document per URL, even across languages. The fragment makes each
      // language's URL distinct.
      const url = `${percentEncodePath(withTrailingSlash(site, path))}#${facts.language}`;
      yield { url, content: toDocument(content, facts) };
    }
  }
}
