import { isSection, type NavNode, type NavSection } from '../../navigation/tree.js';
import { escapeMarkdown } from '../../shared/escape.js';
import { absoluteUrl, companionPath, pageUrl } from '../../site/site-urls.js';
import type { Site, SitePage } from '../../site/site.js';
import { isHiddenTrail, visibilityOf } from '../../site/visibility.js';
import { encodeHref } from '../redirects/href.js';
import {
  describe,
  instructionsOf,
  joinBlocks,
  quote,
  renderPageMarkdown,
} from './page-markdown.js';

interface Outline {
  /** Pages under their headings, in the order of the navigation. */
  sections: Map<string, SitePage[]>;
  /** The navigation's links to other sites, as labels by URL. */
  links: Map<string, string>;
}

/** Moves the default version or language to the front. The others are still listed. */
function defaultsFirst(nodes: NavNode[]): NavNode[] {
  const isDefault = (node: NavNode): number => Number(isSection(node) && !!node.settings.default);
  return nodes.toSorted((a, b) => isDefault(b) - isDefault(a));
}

function outline(site: Site): Outline {
  const { sections, links }: Outline = { sections: new Map(), links: new Map() };
  const listed = new Set<string>();

  function add(id: string, heading: string): void {
    const page = site.pages.get(id);
    if (page?.frontMatter.url?.startsWith('http')) links.set(page.frontMatter.url, page.title);
    if (!page || listed.has(id) || !visibilityOf(site, page).isListed) return;
    listed.add(id);
    const pages = sections.get(heading) ?? [];
    sections.set(heading, pages);
    pages.push(page);
  }

  function walk(section: NavSection, above: NavSection[]): void {
    const trail = [...above, section];
    const isHidden = isHiddenTrail(trail);
    const labels = trail.filter(({ kind, label }) => kind !== 'root' && label.trim());
    const heading = labels.map(({ label }) => label).join(' / ') || 'Docs';
    const { href } = section.settings;
    if (!isHidden && href?.startsWith('http')) links.set(href, section.label);
    if (!isHidden && section.page) add(section.page.id, heading);
    for (const child of [...defaultsFirst(section.children), ...section.globals]) {
      if (isSection(child)) walk(child, trail);
      else if (!isHidden && child.kind === 'page') add(child.page.id, heading);
    }
  }

  walk(site.navigation, []);
  for (const id of [...site.pages.keys()].sort()) add(id, 'Other pages');
  return { sections, links };
}

function entry(title: string, url: string, description?: string): string {
  const target = encodeHref(url).replaceAll('(', '%28').replaceAll(')', '%29');
  const summary = describe(description);
  return `- [${escapeMarkdown(title)}](${target})${summary && `: ${summary}`}`;
}

function introduction(site: Site): string[] {
  const { name = 'Documentation', description } = site.project.config;
  return [`# ${escapeMarkdown(name)}`, quote(describe(description)), instructionsOf(site)];
}

export function renderLlmsIndex(site: Site): string {
  const { sections, links } = outline(site);
  const pageEntry = ({ title, path, frontMatter }: SitePage): string =>
    entry(
      title,
      absoluteUrl(site, companionPath(path, 'md')),
      [frontMatter.description, frontMatter.aiContext].filter(Boolean).join(' '),
    );
  return joinBlocks([
    ...introduction(site),
    ...[...sections].flatMap(([heading, pages]) => [
      `## ${escapeMarkdown(heading)}`,
      pages.map(pageEntry).join('\n'),
    ]),
    links.size > 0 && '## Optional',
    [...links].map(([url, title]) => entry(title, url)).join('\n'),
  ]);
}

export function renderLlmsFull(site: Site): string {
  const pages = [...outline(site).sections.values()].flat();
  return joinBlocks([
    ...introduction(site),
    ...pages.map((page) => renderPageMarkdown(page, `Source: ${pageUrl(site, page.path)}`).trim()),
  ]);
}
