import React, { useEffect, useRef, type MouseEvent, type ReactNode } from 'react';
import { useNavbarMobileSidebar, useNavbarSecondaryMenu } from '@docusaurus/theme-common/internal';
import { translate } from '@docusaurus/Translate';
import NavbarLogo from '@theme/Navbar/Logo';
import ChromeIcon from '@theme/Spearmint/ChromeIcon';
import Divisions from '@theme/Spearmint/Divisions';
import IconButton from '@theme/Spearmint/IconButton';
import NavbarLinks from '@theme/Spearmint/NavbarLinks';
import { useChrome } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

/** The drawer. As a modal dialog, it holds the focus and gives it back on closing. */
export default function NavbarMobileSidebar(): ReactNode {
  const { toggle } = useNavbarMobileSidebar();
  const { content } = useNavbarSecondaryMenu();
  const { levels, name } = useChrome();
  const dialog = useRef<HTMLDialogElement>(null);

  useEffect(() => {
    dialog.current?.showModal();
    dialog.current?.focus();
    dialog.current?.querySelector('[aria-current="page"]')?.scrollIntoView({ block: 'center' });
  }, []);

  const close = (): void => dialog.current?.close();
  const onClick = ({ target }: MouseEvent): void => {
    const link = (target as Element).closest('a:not([role="button"])');
    // The drawer stays open after a tab or a version is chosen, so the reader can choose a page.
    const leavesDrawer = link && !link.closest('[data-chrome="divisions"]');
    if (leavesDrawer || target === dialog.current) close();
  };

  return (
    <dialog
      ref={dialog}
      className={styles.drawer}
      data-chrome="drawer"
      aria-label={name}
      tabIndex={-1}
      onClick={onClick}
      onClose={toggle}
    >
      <div className={styles.header}>
        <NavbarLogo />
        <IconButton
          onClick={close}
          aria-label={translate({
            id: 'theme.docs.sidebar.closeSidebarButtonAriaLabel',
            message: 'Close navigation bar',
          })}
        >
          <ChromeIcon name="close" />
        </IconButton>
      </div>
      <nav className={styles.body}>
        <Divisions levels={levels} foldsTabs />
        {content}
        <NavbarLinks isColumn />
      </nav>
    </dialog>
  );
}
