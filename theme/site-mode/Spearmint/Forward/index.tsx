import Head from '@docusaurus/Head';
import isInternalUrl from '@docusaurus/isInternalUrl';
import { useHistory } from '@docusaurus/router';
import { type ReactNode, useEffect } from 'react';

/** The page at `/` when the site has no index page. It redirects to the first page. */
export default function Forward({ to }: { to: string }): ReactNode {
  const history = useHistory();
  useEffect(() => {
    const { search, hash } = window.location;
    const target = /[?#]/.test(to) ? to : to + search + hash;
    if (isInternalUrl(to)) history.replace(target);
    else window.location.replace(target);
  }, [history, to]);

  return (
    <>
      <Head>
        <link rel="canonical" href={to} />
      </Head>
      <noscript>
        <meta httpEquiv="refresh" content={`0; url=${to}`} />
        <a href={to}>{to}</a>
      </noscript>
    </>
  );
}
