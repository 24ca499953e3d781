import React, { useEffect, useState, type ReactNode } from 'react';
import Head from '@docusaurus/Head';
import { translate } from '@docusaurus/Translate';
import ChromeIcon from '@theme/Spearmint/ChromeIcon';
import InlineMarkdown from '@theme/Spearmint/InlineMarkdown';
import { useChrome } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

/** Runs before the first paint, so that a dismissed banner doesn't flash. */
const hideEarly = (key: string): string =>
  `try{if(localStorage.getItem(${JSON.stringify(key)}))document.documentElement.dataset.bannerDismissed=""}catch{}`;

function isRemembered(key: string): boolean {
  try {
    return localStorage.getItem(key) !== null;
  } catch {
    return false;
  }
}

export default function Banner(): ReactNode {
  const { banner } = useChrome();
  const key = banner?.storageKey;
  const [checked, setChecked] = useState<{ key?: string; isDismissed: boolean }>();
  useEffect(() => setChecked({ key, isDismissed: key !== undefined && isRemembered(key) }), [key]);
  if (!banner || (checked?.isDismissed && checked.key === key)) return null;

  const dismiss = (storageKey: string): void => {
    setChecked({ key, isDismissed: true });
    try {
      localStorage.setItem(storageKey, 'true');
    } catch {
      // Without storage, the banner stays closed for this visit only.
    }
  };

  return (
    <aside
      className={styles.banner}
      style={banner.colors}
      data-chrome="banner"
      data-unchecked={(key && !checked) || undefined}
      aria-label={translate({ id: 'spearmint.banner.label', message: 'Announcement' })}
    >
      <p>
        <InlineMarkdown nodes={banner.content} />
      </p>
      {key && (
        <>
          <Head>
            <script>{hideEarly(key)}</script>
          </Head>
          <button
            type="button"
            onClick={() => dismiss(key)}
            aria-label={translate({
              id: 'theme.AnnouncementBar.closeButtonAriaLabel',
              message: 'Close',
            })}
          >
            <ChromeIcon name="close" />
          </button>
        </>
      )}
    </aside>
  );
}
