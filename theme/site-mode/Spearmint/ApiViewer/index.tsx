import React, { type ReactNode, useState } from 'react';
import { useColorMode } from '@docusaurus/theme-common';
import Translate from '@docusaurus/Translate';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import useIsBrowser from '@docusaurus/useIsBrowser';
import files from '@spearmint/generated/api-files.js';
import ApiMethod from '@theme/Spearmint/ApiMethod';
import { type ApiServer, mountViewer, type ViewerName } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  viewer: ViewerName;
  /** The spec's key in the site's API files. */
  spec: string;
  method: string;
  path: string;
  servers?: ApiServer[];
}

/** One operation in Scalar, Redoc or Stoplight Elements, which the site serves itself. */
export default function ApiViewer({ viewer, spec, ...operation }: Props): ReactNode {
  const { baseUrl } = useDocusaurusContext().siteConfig;
  const isDark = useColorMode().colorMode === 'dark' && viewer !== 'redoc';
  const isBrowser = useIsBrowser();
  const [hasFailed, setHasFailed] = useState(false);
  const { script, style } = files.viewers[viewer] ?? {};
  const urls = {
    spec: baseUrl + files.specs[spec],
    script: baseUrl + script,
    style: style && baseUrl + style,
  };
  return (
    <div className={styles.viewer} data-api-viewer={viewer}>
      <p className={styles.address}>
        <ApiMethod method={operation.method} /> {operation.path}
      </p>
      {hasFailed && (
        <p role="alert" className={styles.address}>
          <Translate id="spearmint.api.viewerFailed">
            The viewer did not load. Reload the page to try again.
          </Translate>
        </p>
      )}
      {isBrowser && !hasFailed && (
        <iframe
          key={String(isDark)}
          className={styles.frame}
          title={`${operation.method} ${operation.path}`}
          loading="lazy"
          src={baseUrl + files.frame}
          onLoad={({ currentTarget }) =>
            mountViewer(currentTarget, { viewer, urls, isDark, ...operation }).catch(() =>
              setHasFailed(true),
            )
          }
        />
      )}
    </div>
  );
}
