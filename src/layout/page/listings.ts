import { firstPage, isSection, type NavNode, type NavSection } from '../../navigation/tree.js';
import type { Page } from '../../project/project.js';
import type { DirectoryEntry, PageChrome } from '../data.js';
import { inlineText, parseInline } from '../inline-markdown.js';
import { pageHref, type Source } from '../source.js';

function summaryOf(page: Page | undefined): string | undefined {
  const description = page?.frontMatter.description;
  return description && inlineText(parseInline(description, { resolveHref: String }));
}

function pageEntry(page: Page, source: Source): DirectoryEntry {
  const { url, icon, iconType } = page.frontMatter;
  const at = source.frontMatterOf(page);
  return {
    label: page.title,
    href: url ? at.href(url) : pageHref(source.site, page),
    icon: at.icon(icon, iconType),
    description: summaryOf(page),
  };
}

function entriesOf(nodes: NavNode[], source: Source, opensGroups: boolean): DirectoryEntry[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'page')
      return node.page.frontMatter.hidden ? [] : pageEntry(node.page, source);
    if (!isSection(node) || node.settings.hidden) return [];
    const { href, icon, iconType, description } = node.settings;
    const at = source.at(...node.at);
    const page = firstPage(node);
    const target = page ? pageHref(source.site, page) : href && at.at('href').href(href);
    if (!target) return [];
    const inside: NavNode[] = node.page ? [{ kind: 'page', page: node.page }] : [];
    return {
      label: node.label,
      href: target,
      icon: at.at('icon').icon(icon, iconType),
      description: description ?? summaryOf(node.page),
      children:
        opensGroups && page ? entriesOf([...inside, ...node.children], source, false) : undefined,
    };
  });
}

/** The directory that a group's `root` page shows: a list of the group's children. */
export function directoryOf(page: Page, trail: NavSection[], at: Source): PageChrome['directory'] {
  const group = trail.at(-1);
  if (group?.page?.id !== page.id) return undefined;
  const style = trail.findLast(({ settings }) => settings.directory)?.settings.directory;
  if (!style || style === 'none') return undefined;
  return { style, entries: entriesOf(group.children, at, style === 'accordion') };
}

export function relatedOf(page: Page, source: Source): PageChrome['related'] {
  const { related } = page.frontMatter;
  const at = source.frontMatterOf(page);
  if (related === true) {
    at.warn({
      code: 'no-effect',
      message: "`related: true` asks for suggestions, which need Mintlify's servers.",
      fix: 'List the related pages by their paths.',
    });
  }
  if (!Array.isArray(related)) return undefined;
  return related
    .flatMap((entry) => (typeof entry === 'string' ? [['', entry]] : Object.entries(entry)))
    .map(([label, href = '']) => {
      const target = source.site.resolveLink(href, page.file);
      const found = target.kind === 'page' ? source.site.pages.get(target.pageId) : undefined;
      const entry = found && pageEntry(found, source);
      return { ...entry, label: label || (entry?.label ?? href), href: at.href(href) };
    });
}
