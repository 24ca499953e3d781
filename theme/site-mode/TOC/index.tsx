import React, { useEffect, useRef, type ReactNode } from 'react';
import clsx from 'clsx';
import { translate } from '@docusaurus/Translate';
import ChromeIcon from '@theme/Spearmint/ChromeIcon';
import TocList from '@theme/Spearmint/TocList';
import type { Props } from '@theme/TOC';
import { useActiveHeading, useVisibleToc } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export default function TOC({
  toc,
  minHeadingLevel,
  maxHeadingLevel,
  className,
}: Props): ReactNode {
  const entries = useVisibleToc(toc, minHeadingLevel, maxHeadingLevel);
  const activeId = useActiveHeading(entries);
  const scroller = useRef<HTMLElement>(null);
  useEffect(() => {
    const link = scroller.current?.querySelector<HTMLElement>('[aria-current]');
    if (link)
      scroller.current?.scrollTo({ top: link.offsetTop - scroller.current.clientHeight / 2 });
  }, [activeId]);

  if (entries.length === 0) return null;
  const title = translate({
    id: 'theme.TOCCollapsible.toggleButtonLabel',
    message: 'On this page',
  });
  return (
    <nav
      ref={scroller}
      className={clsx(styles.toc, className)}
      data-chrome="toc"
      aria-label={title}
    >
      <p className={styles.title}>
        <ChromeIcon name="list" />
        {title}
      </p>
      <TocList entries={entries} activeId={activeId} />
    </nav>
  );
}
