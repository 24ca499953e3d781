import type { LoadedVersion } from '@docusaurus/plugin-content-docs';
import type { Report, SourceLocation } from '../../diagnostics/diagnostic.js';
import type { IconData } from '../../icons/icon-data.js';
import { resolveIcon } from '../../icons/resolve-icon.js';
import { isDivision, type NavNode, type NavSection } from '../../navigation/tree.js';
import type { LoadedSite } from '../../pipeline/load-site.js';
import type { IconSetting } from '../../project/config/common-schema.js';
import type { Page } from '../../project/project.js';

type Sidebars = LoadedVersion['sidebars'];
type Item = Sidebars[string][number];

/** One Docusaurus sidebar for each division of the navigation that has pages of its own. */
export function createSidebars({ site, outline }: LoadedSite, report: Report): Sidebars {
  const { project, baseUrl } = site;
  const scope = {
    config: project.config,
    rules: project.rules,
    baseUrl,
    readText: project.readText,
  };

  function iconOf(
    { icon, iconType }: { icon?: IconSetting; iconType?: string },
    at: SourceLocation,
  ): IconData | undefined {
    return icon
      ? resolveIcon({ icon, iconType }, scope, (problem) => report({ ...at, ...problem }))
      : undefined;
  }

  function hrefOf(link: string, fromFile?: string): string {
    const { kind, href } = site.resolveLink(link, fromFile);
    return kind === 'external'
      ? href
      : `${kind === 'file' ? 'pathname://' : ''}${baseUrl}${href.slice(1)}`;
  }

  function pageItem({ id, file, title, method, frontMatter }: Page): Item[] {
    if (frontMatter.hidden) return [];
    const label = frontMatter.sidebarTitle || title;
    const customProps = {
      icon: iconOf(frontMatter, { file, line: 1 }),
      tag: frontMatter.draft ? 'Draft' : frontMatter.tag,
      method: frontMatter.hideApiMarker ? undefined : method,
      deprecated: frontMatter.deprecated,
    };
    return frontMatter.url
      ? [{ type: 'link', label, href: hrefOf(frontMatter.url, file), customProps }]
      : [{ type: 'doc', id, label, customProps }];
  }

  function sectionItem({ label, settings, page, children, at }: NavSection, depth: number): Item[] {
    if (settings.hidden) return [];
    const items = children.flatMap((child) => toItems(child, depth + 1));
    const customProps = {
      icon: iconOf(settings, project.locate([...at, 'icon'])),
      tag: settings.tag,
    };
    if (items.length === 0 && !page) {
      return settings.href
        ? [{ type: 'link', label, href: hrefOf(settings.href), customProps }]
        : [];
    }
    const link = page && ({ type: 'doc', id: page.id } as const);
    const collapsible = depth > 0 && label.trim() !== '';
    return [
      {
        type: 'category',
        label,
        items,
        link,
        collapsible,
        collapsed: collapsible && !settings.expanded,
        customProps,
      },
    ];
  }

  function toItems(node: NavNode, depth: number): Item[] {
    if (node.kind === 'reference') return [];
    if (node.kind === 'page') return pageItem(node.page);
    return depth === 0 && isDivision(node) ? [] : sectionItem(node, depth);
  }

  return Object.fromEntries(
    Array.from(outline.sidebars, ([id, { page, children }]) => [
      id,
      [...(page ? pageItem(page) : []), ...children.flatMap((child) => toItems(child, 0))],
    ]),
  );
}
