import React, { type ReactNode } from 'react';
import { useDocsSidebar, useDocsVersion } from '@docusaurus/plugin-content-docs/client';
import { useLocation } from '@docusaurus/router';
import type { Props } from '@theme/DocRoot/Layout';
import DocSidebar from '@theme/DocSidebar';
import { useDocsPosition } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

const ignore = (): void => {};

export default function DocRootLayout({ children }: Props): ReactNode {
  const { pathname } = useLocation();
  const { sidebar = '', mode } = useDocsPosition() ?? {};
  const routeItems = useDocsSidebar()?.items;
  const items = useDocsVersion().docsSidebars[sidebar] ?? routeItems;
  return (
    <div className={styles.root} data-mode={mode}>
      {items && (
        <DocSidebar
          key={sidebar}
          sidebar={items}
          path={pathname}
          isHidden={false}
          onCollapse={ignore}
        />
      )}
      <main className={styles.main}>{children}</main>
    </div>
  );
}
