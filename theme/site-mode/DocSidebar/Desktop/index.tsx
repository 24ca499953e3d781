import React, { useEffect, useRef, type ReactNode } from 'react';
import clsx from 'clsx';
import { ThemeClassNames } from '@docusaurus/theme-common';
import { translate } from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import type { Props } from '@theme/DocSidebar/Desktop';
import DocSidebarDesktopContent from '@theme/DocSidebar/Desktop/Content';
import Divisions from '@theme/Spearmint/Divisions';
import NavbarLinks from '@theme/Spearmint/NavbarLinks';
import { useChrome } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

/** Scrolls the sidebar to the current page's link. `scrollIntoView` could scroll the page too. */
function revealCurrentPage(sidebar: HTMLElement): void {
  const link = sidebar.querySelector('[aria-current="page"]')?.getBoundingClientRect();
  const { top, bottom } = sidebar.getBoundingClientRect();
  if (link && (link.top < top || link.bottom > Math.min(bottom, window.innerHeight))) {
    sidebar.scrollTop += link.top - (top + bottom) / 2;
  }
}

export default function DocSidebarDesktop({ sidebar, path }: Props): ReactNode {
  const { levels, theme } = useChrome();
  const holdsNavbar = theme === 'pith';
  const scroller = useRef<HTMLElement>(null);
  // A large sidebar gets the rest of its entries on hydration.
  const isComplete = useIsBrowser();
  useEffect(() => {
    if (scroller.current) revealCurrentPage(scroller.current);
  }, [path, isComplete]);

  return (
    <div className={clsx(ThemeClassNames.docs.docSidebarContainer, styles.container)}>
      <nav
        ref={scroller}
        className={styles.sidebar}
        data-chrome="sidebar"
        aria-label={translate({ id: 'theme.docs.sidebar.navAriaLabel', message: 'Docs sidebar' })}
      >
        <Divisions levels={levels.filter(({ place }) => holdsNavbar || place === 'sidebar')} />
        <DocSidebarDesktopContent sidebar={sidebar} path={path} />
        {holdsNavbar && <NavbarLinks isColumn />}
      </nav>
    </div>
  );
}
