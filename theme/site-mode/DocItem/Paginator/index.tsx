import React, { type ReactNode } from 'react';
import type { PropNavigationLink, PropSidebarItem } from '@docusaurus/plugin-content-docs';
import { useDoc, useDocsVersion } from '@docusaurus/plugin-content-docs/client';
import DocPaginator from '@theme/DocPaginator';
import { comparablePath, useDocsPosition } from 'docusaurus-preset-spearmint/client';

function pagesIn(item: PropSidebarItem): PropNavigationLink[] {
  if (item.type === 'html') return [];
  const own = item.href?.startsWith('/') ? [{ title: item.label, permalink: item.href }] : [];
  return item.type === 'category' ? [...own, ...item.items.flatMap(pagesIn)] : own;
}

export default function DocItemPaginator(): ReactNode {
  const { metadata } = useDoc();
  const { docsSidebars } = useDocsVersion();
  const { sidebar } = useDocsPosition() ?? {};
  if (sidebar === undefined || sidebar === metadata.sidebar) {
    return <DocPaginator previous={metadata.previous} next={metadata.next} />;
  }
  // Docusaurus knows a page's neighbours in one sidebar only. The reader is using another sidebar
  // that also lists the page, so the neighbours are looked up there.
  const pages = docsSidebars[sidebar]?.flatMap(pagesIn) ?? [];
  const path = comparablePath(metadata.permalink);
  const at = pages.findIndex(({ permalink }) => comparablePath(permalink) === path);
  return at < 0 ? null : <DocPaginator previous={pages[at - 1]} next={pages[at + 1]} />;
}
