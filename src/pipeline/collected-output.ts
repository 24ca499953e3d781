import type { HtmlTagObject } from '@docusaurus/types';
import type { Report } from '../diagnostics/diagnostic.js';
import type { PageLink } from '../mdx/links/resolve-links.js';
import type { Page } from '../project/project.js';
import type { PublishedFile, SiteOutput } from '../site/feature.js';

/** Holds what the features make, until a build writes it or the dev server serves it. */
export class CollectedOutput implements SiteOutput {
  readonly report: Report;
  readonly modules = new Map<string, string>();
  /** By path from the site's root, with no leading slash. */
  readonly files = new Map<string, PublishedFile>();
  /** By page id. */
  readonly data = new Map<string, Record<string, unknown>>();
  readonly headTags: HtmlTagObject[] = [];
  readonly links: PageLink[] = [];

  constructor(report: Report) {
    this.report = report;
  }

  readonly link = (link: PageLink): void => {
    this.links.push(link);
  };

  readonly module = (name: string, content: string): void => {
    this.modules.set(name, content);
  };

  readonly publish = (path: string, file: PublishedFile): void => {
    this.files.set(path.replace(/^\/+/, ''), file);
  };

  readonly pageData = (page: Page, key: string, value: unknown): void => {
    this.data.set(page.id, { ...this.data.get(page.id), [key]: value });
  };

  readonly headTag = (tag: HtmlTagObject): void => {
    this.headTags.push(tag);
  };
}
