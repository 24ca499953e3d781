import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import { translate } from '@docusaurus/Translate';
import ChromeIcon from '@theme/Spearmint/ChromeIcon';
import { usePageChrome } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

/** The line above the title: either the name of the page's section or the full breadcrumbs. */
export default function DocBreadcrumbs(): ReactNode {
  const { eyebrow, breadcrumbs = [] } = usePageChrome();
  if (eyebrow) {
    return (
      <div className={styles.eyebrow} data-chrome="eyebrow" data-pagefind-ignore>
        {eyebrow}
      </div>
    );
  }
  if (breadcrumbs.length === 0) return null;
  return (
    <nav
      className={styles.eyebrow}
      data-chrome="eyebrow"
      data-pagefind-ignore
      aria-label={translate({ id: 'theme.docs.breadcrumbs.navAriaLabel', message: 'Breadcrumbs' })}
    >
      <ol className={styles.crumbs}>
        {breadcrumbs.map(({ label, href }, index) => (
          <li key={index}>
            {index > 0 && <ChromeIcon name="forward" />}
            <Link to={href} className={styles.crumb}>
              {label}
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  );
}
