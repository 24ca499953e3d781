import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import { ThemeClassNames, useThemeConfig } from '@docusaurus/theme-common';
import FooterCopyright from '@theme/Footer/Copyright';
import FooterLinks from '@theme/Footer/Links';
import FooterLogo from '@theme/Footer/Logo';
import NavbarLogo from '@theme/Navbar/Logo';
import IconLink from '@theme/Spearmint/IconLink';
import { useChrome } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

/** docs.json's `footer`, and below it the site's own `themeConfig.footer`. */
export default function Footer(): ReactNode {
  const { socials = [], columns = [] } = useChrome().footer ?? {};
  const own = useThemeConfig().footer;
  if (socials.length + columns.length === 0 && !own) return null;
  return (
    <footer
      className={clsx(ThemeClassNames.layout.footer.container, styles.footer)}
      data-chrome="footer"
    >
      <div className={clsx(styles.inner, columns.length > 0 && styles.large)}>
        <div className={styles.brand}>
          {own?.logo ? <FooterLogo logo={own.logo} /> : <NavbarLogo />}
          <div className={styles.socials}>
            {socials.map((link, index) => (
              <IconLink key={index} link={link} />
            ))}
          </div>
        </div>
        {columns.length > 0 && (
          <div className={styles.columns}>
            {columns.map(({ header, links }, column) => (
              <div key={column}>
                {header && <p>{header}</p>}
                <ul>
                  {links.map((link, index) => (
                    <li key={index}>
                      <IconLink link={link} />
                    </li>
                  ))}
                </ul>
              </div>
            ))}
          </div>
        )}
        {own && (
          <div className={styles.own}>
            {own.links.length > 0 && <FooterLinks links={own.links} />}
            {own.copyright && <FooterCopyright copyright={own.copyright} />}
          </div>
        )}
      </div>
    </footer>
  );
}
