import React, { type ReactNode, useEffect, useState } from 'react';
import { useHistory, useLocation } from '@docusaurus/router';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { loadRedirectResolver } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

/**
 * Applies redirects where no server has: on a plain file host, in dev, and after client-side
 * navigation. It hides the 404 page around it until it knows that the reader is staying.
 */
export default function NotFoundRedirect(): ReactNode {
  const { baseUrl } = useDocusaurusContext().siteConfig;
  const history = useHistory();
  const { pathname } = useLocation();
  const [deadEnd, setDeadEnd] = useState<string>();

  useEffect(() => {
    let isCurrent = true;
    async function redirect(): Promise<void> {
      const [{ default: table }, resolveRequest] = await Promise.all([
        import('@spearmint/generated/redirects.json'),
        loadRedirectResolver(),
      ]);
      if (!isCurrent) return;
      // The router's own location is decoded, which loses the difference between `/` and `%2F`.
      const next = resolveRequest(table, window.location, baseUrl);
      if (next?.isPage) history.replace(next.href);
      else if (next) window.location.replace(next.href);
      if (!next || next.href.startsWith('mailto:')) setDeadEnd(pathname);
    }
    redirect().catch(() => setDeadEnd(pathname));
    return () => {
      isCurrent = false;
    };
  }, [baseUrl, history, pathname]);

  return deadEnd === pathname ? null : <span className={styles.pending} hidden />;
}
