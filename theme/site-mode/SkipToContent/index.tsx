import React, { type MouseEvent, type ReactNode, useEffect, useRef } from 'react';
import { useHistory, useLocation } from '@docusaurus/router';
import { SkipToContentFallbackId } from '@docusaurus/theme-common';
import { translate } from '@docusaurus/Translate';
import styles from './styles.module.css';

/** Makes the next Tab press continue from `element`, without adding it to the tab order. */
function startFrom(element: HTMLElement | null): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus();
  element?.removeAttribute('tabindex');
}

function skip(event: MouseEvent): void {
  event.preventDefault();
  startFrom(document.querySelector('main') ?? document.getElementById(SkipToContentFallbackId));
}

/**
 * Replaces theme-classic's SkipToContent. Docusaurus translates that label once, when its module
 * loads, so the label would not follow the page's language.
 */
export default function SkipToContent(): ReactNode {
  const region = useRef<HTMLDivElement>(null);
  const history = useHistory();
  const { pathname } = useLocation();
  const label = translate({
    id: 'theme.common.skipToMainContent',
    message: 'Skip to main content',
  });

  useEffect(() => {
    if (history.action === 'PUSH' && !history.location.hash) startFrom(region.current);
  }, [history, pathname]);

  return (
    <div ref={region} className={styles.region} role="region" aria-label={label}>
      <a className={styles.link} href={`#${SkipToContentFallbackId}`} onClick={skip}>
        {label}
      </a>
    </div>
  );
}
