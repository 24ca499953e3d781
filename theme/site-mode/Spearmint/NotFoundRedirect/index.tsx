import React, { type ReactNode, useEffect, useState } from 'react';
import { useHistory, useLocation } from '@docusaurus/router';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import { loadRedirectResolver } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

/**
 * Applies the site's redirects in the browser when no server has done so: on a plain file host, in
 * dev, and after client-side navigation. The 404 page stays hidden until no redirect is found.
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
