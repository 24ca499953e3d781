import React, { type ReactNode } from 'react';
import { useNavbarMobileSidebar } from '@docusaurus/theme-common/internal';
import { translate } from '@docusaurus/Translate';
import ChromeIcon from '@theme/Spearmint/ChromeIcon';
import IconButton from '@theme/Spearmint/IconButton';
import styles from './styles.module.css';

export default function MobileSidebarToggle(): ReactNode {
  const { toggle, shown } = useNavbarMobileSidebar();
  return (
    <IconButton
      className={styles.toggle}
      onClick={toggle}
      aria-expanded={shown}
      aria-label={translate({
        id: 'theme.docs.sidebar.toggleSidebarButtonAriaLabel',
        message: 'Toggle navigation bar',
      })}
    >
      <ChromeIcon name="menu" />
    </IconButton>
  );
}
