import React, { type MouseEvent, type ReactNode, useEffect, useRef } from 'react';
import { useHistory, useLocation } from '@docusaurus/router';
import { SkipToContentFallbackId } from '@docusaurus/theme-common';
import { translate } from '@docusaurus/Translate';
import styles from './styles.module.css';

/** Moves where Tab goes on from, without making the element a stop of its own. */
function startFrom(element: HTMLElement | null): void {
  element?.setAttribute('tabindex', '-1');
  element?.focus();
  element?.removeAttribute('tabindex');
}

function skip(event: MouseEvent): void {
  event.preventDefault();
  startFrom(document.querySelector('main') ?? document.getElementById(SkipToContentFallbackId));
}

/** Replaces classic's, whose label is fixed in one language when its module loads. */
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
