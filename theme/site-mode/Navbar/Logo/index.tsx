import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { useThemeConfig } from '@docusaurus/theme-common';
import { useBaseUrlUtils } from '@docusaurus/useBaseUrl';
import { useChrome } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export default function NavbarLogo(): ReactNode {
  const { name, logo, homeHref } = useChrome();
  const { withBaseUrl } = useBaseUrlUtils();
  const own = useThemeConfig().navbar.logo;
  const light = logo.light ?? logo.dark ?? (own && withBaseUrl(own.src));
  const dark = logo.dark ?? (own?.srcDark ? withBaseUrl(own.srcDark) : light);
  return (
    <Link to={homeHref} target="_self" className={styles.logo} data-chrome="logo">
      {light && (
        <img src={light} alt={name} className={light === dark ? undefined : styles.light} />
      )}
      {light !== dark && <img src={dark} alt={name} className={styles.dark} />}
      {!light && <span>{name}</span>}
    </Link>
  );
}
