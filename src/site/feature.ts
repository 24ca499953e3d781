import type { HtmlTagObject } from '@docusaurus/types';
import type { Report } from '../diagnostics/diagnostic.js';
import type { PageLink } from '../mdx/links/resolve-links.js';
import type { Page } from '../project/project.js';
import type { Site } from './site.js';

export type Content = string | Uint8Array;

/** A file to copy, or content. A function is called only when the file is written or requested. */
export type PublishedFile = { copyOf: string } | Content | (() => Content | Promise<Content>);

/** Takes what a feature makes. Nothing reaches the disk under `spearmint check`. */
export interface SiteOutput {
  report: Report;
  /** Has a link checked that is not in a page's text, such as one in the navbar. */
  link(link: PageLink): void;
  /** A file for the bundler, imported as `@spearmint/generated/<name>`. */
  module(name: string, content: string): void;
  /**
   * A file of the built site, such as `llms.txt`, which the dev server serves too. It replaces the
   * project's asset of that path, but never a page.
   */
  publish(path: string, file: PublishedFile): void;
  /** JSON that travels in a page's own chunk. The theme reads it with `usePageData(key)`. */
  pageData(page: Page, key: string, value: unknown): void;
  /** A tag in the head of every page. Attributes are escaped; `innerHTML` is not. */
  headTag(tag: HtmlTagObject): void;
}

/** One part of site mode, such as search or the layout. */
export interface SiteFeature {
  /** Runs when the pages are compiled: in a build, in `spearmint check`, and on each edit in dev. */
  generate?(site: Site, output: SiteOutput): void | Promise<void>;
  /** Runs when the HTML and the published files are in `outDir`. */
  afterBuild?(site: Site, outDir: string, report: Report): void | Promise<void>;
}
