import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import ErrorBoundary from '@docusaurus/ErrorBoundary';
import Head from '@docusaurus/Head';
import { PageMetadata, SkipToContentFallbackId, ThemeClassNames } from '@docusaurus/theme-common';
import site from '@spearmint/generated/chrome.json';
import AnnouncementBar from '@theme/AnnouncementBar';
import ErrorPageContent from '@theme/ErrorPageContent';
import Footer from '@theme/Footer';
import type { Props } from '@theme/Layout';
import LayoutProvider from '@theme/Layout/Provider';
import Navbar from '@theme/Navbar';
import SkipToContent from '@theme/SkipToContent';
import Banner from '@theme/Spearmint/Banner';
import { ChromeProvider, useChrome } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

function Frame({ children }: { children: ReactNode }): ReactNode {
  const { theme, levels, hasSidebar } = useChrome();
  return (
    <div
      className={styles.frame}
      data-site-theme={theme}
      data-has-sidebar={hasSidebar || undefined}
      data-has-tabs={levels.some(({ place }) => place === 'tabs') || undefined}
    >
      <div className={styles.background} data-chrome="background" />
      {children}
    </div>
  );
}

export default function Layout(props: Props): ReactNode {
  const { children, noFooter, wrapperClassName, title, description } = props;
  return (
    <LayoutProvider>
      <PageMetadata title={title} description={description} />
      <Head>
        {site.headLinks.map((link) => (
          <link key={link.href} {...link} />
        ))}
      </Head>
      <ChromeProvider site={site}>
        <Frame>
          <SkipToContent />
          <AnnouncementBar />
          <Banner />
          <Navbar />
          <div
            id={SkipToContentFallbackId}
            className={clsx(
              ThemeClassNames.layout.main.container,
              ThemeClassNames.wrapper.main,
              styles.main,
              wrapperClassName,
            )}
          >
            <ErrorBoundary fallback={(params) => <ErrorPageContent {...params} />}>
              {children}
            </ErrorBoundary>
          </div>
          {!noFooter && <Footer />}
        </Frame>
      </ChromeProvider>
    </LayoutProvider>
  );
}
