import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import { ThemeClassNames } from '@docusaurus/theme-common';
import useIsBrowser from '@docusaurus/useIsBrowser';
import type { Props } from '@theme/DocSidebar/Desktop/Content';
import DocSidebarItems from '@theme/DocSidebarItems';
import {
  comparablePath,
  SidebarExcerptContext,
  summarizeSidebar,
} from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

/** Above this many entries, the static HTML holds only those near the page. */
const LARGE_SIDEBAR = 200;

export default function DocSidebarDesktopContent({ sidebar, path, className }: Props): ReactNode {
  const isExcerpt = !useIsBrowser() && summarizeSidebar(sidebar).size > LARGE_SIDEBAR;
  return (
    <SidebarExcerptContext.Provider value={isExcerpt}>
      <ul className={clsx(ThemeClassNames.docs.docSidebarMenu, styles.list, className)}>
        <DocSidebarItems items={sidebar} activePath={comparablePath(path)} level={1} />
      </ul>
    </SidebarExcerptContext.Provider>
  );
}
