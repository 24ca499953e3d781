import { isSection, type NavNode, type NavSection } from '../../navigation/tree.js';
import { languageTag } from '../../shared/language-tags.js';
import type { Site, SitePage } from '../../site/site.js';

/** The sections of one kind that hold pages, in order. */
export function findSections(node: NavNode, kind: NavSection['kind']): NavSection[] {
  if (!isSection(node)) return [];
  const inside = node.children.flatMap((child) => findSections(child, kind));
  return node.kind === kind && node.children.length > 0 ? [node, ...inside] : inside;
}

export function defaultLanguage(site: Site): string | undefined {
  const languages = findSections(site.navigation, 'language');
  return (languages.find(({ settings }) => settings.default) ?? languages[0])?.label;
}

/** A page's path without its language, which is the same for all of its translations. */
function neutralPath({ path, language = '' }: SitePage): string {
  const tag = languageTag(language) ?? language;
  const primary = (code: string): string | undefined => languageTag(code)?.split('-')[0];
  const segments = path.split('/');
  const index = segments.findIndex(
    (segment) => segment === language || (primary(segment) ?? '') === primary(tag),
  );
  if (index !== -1) return segments.toSpliced(index, 1).join('/') || '/';
  const suffix = ['.', '-', '_'].map((mark) => mark + language).find((end) => path.endsWith(end));
  return suffix ? path.slice(0, -suffix.length) : path;
}

/**
 * Maps the id of each translated page to all of its translations by `hreflang`, itself included.
 */
export function findAlternates(site: Site, pages: SitePage[]): Map<string, Map<string, SitePage>> {
  const fallback = defaultLanguage(site);
  const families = new Map<string, Map<string, SitePage>>();
  for (const page of pages) {
    const tag = page.language && languageTag(page.language);
    if (!tag) continue;
    const key = neutralPath(page);
    const family = families.get(key) ?? new Map<string, SitePage>();
    families.set(key, family);
    if (!family.has(tag)) family.set(tag, page);
  }

  const alternates = new Map<string, Map<string, SitePage>>();
  for (const family of families.values()) {
    if (family.size < 2) continue;
    const members = [...family.values()];
    const main = members.find(({ language }) => language === fallback);
    if (main) family.set('x-default', main);
    for (const { id } of members) alternates.set(id, family);
  }
  return alternates;
}
