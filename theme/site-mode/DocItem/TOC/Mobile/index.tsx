import React, { useState, type ReactNode } from 'react';
import { useDoc } from '@docusaurus/plugin-content-docs/client';
import Translate from '@docusaurus/Translate';
import ChromeIcon from '@theme/Spearmint/ChromeIcon';
import TocList from '@theme/Spearmint/TocList';
import { useVisibleToc } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

/** The contents list, folded, for screens and themes that have no column for it. */
export default function DocItemTOCMobile(): ReactNode {
  const { toc, frontMatter } = useDoc();
  const entries = useVisibleToc(
    toc,
    frontMatter.toc_min_heading_level,
    frontMatter.toc_max_heading_level,
  );
  const [isOpen, setOpen] = useState(false);
  if (entries.length < 2) return null;
  return (
    <div className={styles.toc} data-chrome="folded-toc" data-pagefind-ignore>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <ChromeIcon name="list" />
        <span>
          <Translate id="theme.TOCCollapsible.toggleButtonLabel">On this page</Translate>
        </span>
        <ChromeIcon name="down" />
      </button>
      {isOpen && <TocList entries={entries} />}
    </div>
  );
}
