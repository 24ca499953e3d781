import type { CodeRenderer, FenceConventions } from '../code/renderer.js';
import type { Placement } from '../navigation/placement.js';
import type { NavSection } from '../navigation/tree.js';
import type { ResolvedOptions } from '../options/options.js';
import type { Page, Project } from '../project/project.js';
import type { LinkTarget } from '../shared/urls.js';
import type { PageFacts } from './page-facts.js';

/** What the site is built for. */
export interface Environment {
  options: ResolvedOptions;
  /** With no trailing slash. */
  url: string;
  /** Starts and ends with `/`. */
  baseUrl: string;
  trailingSlash: boolean | undefined;
  /** True under `docusaurus start`. */
  isDev: boolean;
  /**
   * True under `spearmint check`, which skips highlighting and JavaScript, and never stops early.
   */
  isCheck?: boolean;
  /** Absolute. Docusaurus publishes the files in these folders at the site's root. */
  staticDirectories: string[];
  /** The URL paths below which other plugins have their pages, such as `/blog`. */
  otherRoutes: string[];
  /** The name of the theme or service that already gives the site a search box. */
  otherSearch?: string;
  /** Docusaurus's magic comments and default language, from `themeConfig.prism`. */
  conventions?: FenceConventions;
  /** Absolute. */
  outDir?: string;
}

export interface SitePage extends Page {
  /** Undefined for a page that the navigation does not list. */
  placement?: Placement;
  /** From the navigation or, for a page that it does not list, from its neighbours. */
  language?: string;
  version?: string;
  facts: PageFacts;
}

export interface Site extends Environment {
  project: Project;
  navigation: NavSection;
  /** By id. Drafts are here only in dev. */
  pages: Map<string, SitePage>;
  /** The facts of `404.mdx`, if the project has one. */
  notFoundFacts?: PageFacts;
  /** Maps a URL path with no page, such as a folder's, to the page that it sends readers to. */
  forwards: Map<string, string>;
  code: CodeRenderer;
  /** Follows a link as one in a page would be: through suffixes, folders and redirects. */
  resolveLink(href: string, fromFile?: string): LinkTarget;
}
