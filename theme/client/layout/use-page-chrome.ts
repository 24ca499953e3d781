import { useDoc } from '@docusaurus/plugin-content-docs/client';
import type { PageChrome } from '../../../src/layout/data';
import type { FrontMatter } from '../../../src/project/front-matter-schema';
import { usePageData } from '../use-page-data';
import { useChrome } from './chrome';

export interface PageLayout extends PageChrome {
  mode: NonNullable<FrontMatter['mode']>;
  /** Whether the page draws everything itself, with no title, padding or links below it. */
  isCanvas: boolean;
  hasToc: boolean;
  /** What a wide screen shows beside the page. */
  rightColumn?: 'toc' | 'aside';
  hidesPagination: boolean;
  isDeprecated: boolean;
  isDraft: boolean;
}

/** The layout of the current page and what is shown around its content. Call it in a `DocItem`. */
export function usePageChrome(): PageLayout {
  const data = usePageData<PageChrome>('chrome');
  const frontMatter = useDoc().frontMatter as FrontMatter;
  const { theme } = useChrome();
  const { mode = 'default' } = frontMatter;
  const hasSide = mode === 'default' || mode === 'api' || mode === 'assistant';
  const hasToc = hasSide && !data?.hasAside && !frontMatter.hide_table_of_contents;
  const hasTocColumn = hasToc && (theme === 'tang' || theme === 'geist');
  return {
    ...data,
    mode,
    isCanvas: mode === 'custom' || mode === 'frame',
    hasToc,
    rightColumn: hasSide && data?.hasAside ? 'aside' : hasTocColumn ? 'toc' : undefined,
    hidesPagination: frontMatter.hideFooterPagination === true,
    isDeprecated: frontMatter.deprecated === true,
    isDraft: frontMatter.draft === true,
  };
}
