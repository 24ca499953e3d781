import path from 'node:path';
import type { DocMetadata, LoadedVersion } from '@docusaurus/plugin-content-docs';
import type { Report } from '../../diagnostics/diagnostic.js';
import type { LoadedSite } from '../../pipeline/load-site.js';
import { relativePath } from '../../project/files/project-folder.js';
import type { Page } from '../../project/project.js';
import type { Site, SitePage } from '../../site/site.js';
import { createSidebars } from './sidebars.js';

export function permalinkOf(page: Page, { baseUrl }: Site): string {
  return baseUrl + page.path.slice(1);
}

function toDoc(page: SitePage, { site, outline }: LoadedSite): DocMetadata {
  const { id, title, frontMatter, placement } = page;
  const neighbour = (other: Page | undefined): DocMetadata['next'] =>
    other && {
      title: other.frontMatter.sidebarTitle || other.title,
      permalink: permalinkOf(other, site),
    };
  return {
    id,
    title,
    description: frontMatter.description ?? '',
    source: `@site/${relativePath(site.options.siteDir, path.join(site.project.root, page.file))}`,
    sourceDirName: path.posix.dirname(page.file),
    slug: page.path,
    permalink: permalinkOf(page, site),
    draft: false,
    unlisted: false,
    tags: [],
    version: 'current',
    lastUpdatedAt: undefined,
    lastUpdatedBy: undefined,
    // This is left empty, or Docusaurus would act on keys of its own, such as `sidebar_label`.
    frontMatter: {},
    sidebar: (placement ?? outline.nearestTo(page))?.sidebar,
    previous: neighbour(placement?.previous),
    next: neighbour(placement?.next),
  };
}

/** The site as the one version that Docusaurus's docs plugin would have loaded. */
export function createDocsVersion(loaded: LoadedSite, report: Report): LoadedVersion {
  const { baseUrl, project, pages } = loaded.site;
  return {
    versionName: 'current',
    label: 'Current',
    banner: null,
    badge: false,
    noIndex: false,
    className: 'docs-version-current',
    path: baseUrl,
    tagsPath: `${baseUrl}tags`,
    isLast: true,
    routePriority: -1,
    sidebarFilePath: false,
    contentPath: project.root,
    contentPathLocalized: undefined,
    docs: Array.from(pages.values(), (page) => toDoc(page, loaded)),
    drafts: [],
    sidebars: createSidebars(loaded, report),
  };
}
