import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import DocBreadcrumbs from '@theme/DocBreadcrumbs';
import DocItemTOCMobile from '@theme/DocItem/TOC/Mobile';
import ChromeIcon from '@theme/Spearmint/ChromeIcon';
import InlineMarkdown from '@theme/Spearmint/InlineMarkdown';
import Label from '@theme/Spearmint/Label';
import PageMenu from '@theme/Spearmint/PageMenu';
import { usePageChrome } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  /** Given when the title is the H1 that opens the page's body. */
  id?: string;
  children: ReactNode;
}

export default function PageHeader({ id, children }: Props): ReactNode {
  const { isCanvas, description, readingMinutes, isDeprecated, isDraft, hasToc } = usePageChrome();
  if (isCanvas) return <h1 id={id}>{children}</h1>;
  const hasReadingTime = readingMinutes !== undefined;
  return (
    <>
      <header className={styles.header} data-chrome="page-header">
        <DocBreadcrumbs />
        <h1 id={id} className={styles.title}>
          {children}
        </h1>
        {description && (
          <p className={styles.description}>
            <InlineMarkdown nodes={description} />
          </p>
        )}
        {(isDraft || isDeprecated || hasReadingTime) && (
          <div className={styles.facts} data-pagefind-ignore>
            {isDraft && (
              <Label tone="purple">
                {translate({ id: 'spearmint.page.draft', message: 'Draft' })}
              </Label>
            )}
            {isDeprecated && (
              <Label tone="yellow">
                {translate({ id: 'spearmint.page.deprecated', message: 'Deprecated' })}
              </Label>
            )}
            {hasReadingTime && (
              <span className={styles.time}>
                <ChromeIcon name="clock" />
                <bdi>
                  {translate(
                    { id: 'spearmint.page.readingTime', message: '{minutes} min read' },
                    { minutes: readingMinutes },
                  )}
                </bdi>
              </span>
            )}
          </div>
        )}
        <div className={styles.menu} data-pagefind-ignore>
          <PageMenu />
        </div>
      </header>
      {hasToc && <DocItemTOCMobile />}
    </>
  );
}
