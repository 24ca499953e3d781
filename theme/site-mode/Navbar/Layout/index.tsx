import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import { ThemeClassNames } from '@docusaurus/theme-common';
import { useNavbarMobileSidebar } from '@docusaurus/theme-common/internal';
import { translate } from '@docusaurus/Translate';
import type { Props } from '@theme/Navbar/Layout';
import NavbarMobileSidebar from '@theme/Navbar/MobileSidebar';
import styles from './styles.module.css';

export default function NavbarLayout({ children }: Props): ReactNode {
  const { shown } = useNavbarMobileSidebar();
  return (
    <>
      <nav
        className={clsx(ThemeClassNames.layout.navbar.container, 'navbar', styles.navbar)}
        data-chrome="navbar"
        aria-label={translate({ id: 'theme.NavBar.navAriaLabel', message: 'Main' })}
      >
        {children}
      </nav>
      {shown && <NavbarMobileSidebar />}
    </>
  );
}
