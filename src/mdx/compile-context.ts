import type { LinkTarget } from '../shared/urls.js';
import type { PageContext } from './context.js';
import type { GlossaryPage } from './glossary/pages.js';

/**
 * All that a page may ask about the rest of the site. The answers are JSON, and a cached page is
 * used only while they stay the same.
 */
export interface SiteQueries {
  readText(file: string): string | undefined;
  resolveLink(href: string, fromFile: string): LinkTarget;
  /** The URL path, without `baseUrl`, of the published file that `src` means. */
  resolveAsset(src: string, fromFile: string): string | undefined;
  /** The project's file that an import means. */
  resolveImport(specifier: string, fromFile: string): string | undefined;
  isInstalled(specifier: string): boolean;
  findPage(name: string): { file: string; path: string; title: string; body: string } | undefined;
  nearestPage(name: string): string | undefined;
  nearestFile(file: string): string | undefined;
  /** The project's file that adds or replaces a tag. */
  findComponent(tag: string): string | undefined;
  findTemplate(name: string): string | undefined;
  glossaryPages(): GlossaryPage[];
}

export interface CompileContext extends PageContext {
  /** Whether only the problems are wanted. */
  isCheck: boolean;
  site: SiteQueries;
}
