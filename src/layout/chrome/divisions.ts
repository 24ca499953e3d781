import { sidebarIdOf } from '../../navigation/placement.js';
import { firstPage, isDivision, type NavSection, walkPages } from '../../navigation/tree.js';
import type { Page } from '../../project/project.js';
import type { Site } from '../../site/site.js';
import type { ChromeLink, Division, ThemeName } from '../data.js';
import { languageName } from '../languages/locale-text.js';
import { pageHref, type Source } from '../source.js';
import { createBanner } from './banner.js';
import { fillVariables } from './fill-variables.js';
import { createFooter, createNavbar } from './links.js';
import { findMarkers } from './markers.js';

const MOST_SHORTCUTS = 6;

function* listedPages(section: NavSection): Generator<Page> {
  for (const { page, trail } of walkPages(section)) {
    const isHidden = trail.slice(1).some(({ settings }) => settings.hidden);
    if (!isHidden && !page.frontMatter.hidden && !page.frontMatter.url) yield page;
  }
}

/**
 * The page that a link to a section opens. A page that is listed in two sections is shown under the
 * first, so linking to it would take the reader out of the second. This prefers a page that is
 * shown under `section` itself.
 */
function entrance(site: Site, section: NavSection): Page | undefined {
  const opensHere = (page: Page): boolean =>
    site.pages.get(page.id)?.placement?.trail.some(({ at }) => at === section.at) ?? false;
  const first = firstPage(section);
  if (!first || opensHere(first)) return first;
  return [...listedPages(section)].find(opensHere) ?? first;
}

function shortcutsOf(site: Site, section: NavSection): ChromeLink[] {
  return [...new Set(listedPages(section))].slice(0, MOST_SHORTCUTS).map((page) => ({
    label: page.frontMatter.sidebarTitle ?? page.title,
    href: pageHref(site, page),
  }));
}

function createDivision(section: NavSection, theme: ThemeName, root: Source): Division | undefined {
  const { site } = root;
  const { kind, settings } = section;
  const source = root.at(...section.at);
  const page = entrance(site, section);
  const create = (child: NavSection): Division[] => {
    const division = createDivision(child, theme, root);
    return division ? [division] : [];
  };
  const inner = section.children.filter(isDivision);
  const children = [
    ...inner.flatMap(create),
    ...section.globals.flatMap(create).map((child) => ({ ...child, isGlobal: true })),
  ];
  const href = page
    ? pageHref(site, page)
    : ((settings.href && source.at('href').href(settings.href)) ?? children[0]?.href);
  if (!href && kind !== 'root') return undefined;

  const own = { ...section, children: section.children.filter((child) => !isDivision(child)) };
  const ownPage = children.some((child) => !child.isLink) ? firstPage(own) : undefined;
  const { navbar, footer, banner } = settings;
  return {
    id: sidebarIdOf(section),
    kind: kind as Division['kind'],
    label: kind === 'language' ? languageName(section.label) : section.label,
    href: href ?? site.baseUrl,
    icon: source.at('icon').icon(settings.icon, settings.iconType),
    tag: settings.tag,
    description: settings.description,
    colors: settings.color ? fillVariables(settings.color, source.at('color')) : undefined,
    isHidden: settings.hidden,
    isDefault: settings.default,
    isLink: !page || undefined,
    ownHref: ownPage && pageHref(site, ownPage),
    children,
    markers: inner.some((child) => child.kind !== 'tab') ? findMarkers(inner) : undefined,
    shortcuts: theme === 'pip' ? shortcutsOf(site, { ...own, globals: [] }) : undefined,
    navbar: navbar && createNavbar(navbar, source.at('navbar')),
    footer: footer && createFooter(footer, source.at('footer')),
    banner: banner && createBanner(banner, source.at('banner')),
  };
}

/**
 * The tree of divisions (tabs, versions, languages and so on), without groups and pages. Its root
 * carries the site's navbar, footer and banner.
 */
export function createDivisions(theme: ThemeName, source: Source): Division {
  const { navigation, project } = source.site;
  const { navbar = {}, footer = {}, banner } = project.config;
  const root = createDivision(navigation, theme, source) as Division;
  return {
    ...root,
    navbar: root.navbar ?? createNavbar(navbar, source.at('navbar')),
    footer: root.footer ?? createFooter(footer, source.at('footer')),
    banner: root.banner ?? (banner && createBanner(banner, source.at('banner'))),
  };
}
