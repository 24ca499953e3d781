import Head from '@docusaurus/Head';
import math from '@spearmint/generated/math.json';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  /** What KaTeX made of the formula during the build. */
  html: string;
  block: boolean;
}

export default function Formula({ html, block }: Props): ReactNode {
  return (
    <>
      {math.stylesheet && (
        <Head>
          <link rel="stylesheet" href={math.stylesheet} />
        </Head>
      )}
      <span
        className={block ? styles.block : undefined}
        // A wide formula scrolls, and the keyboard must be able to scroll it.
        tabIndex={block ? 0 : undefined}
        data-pagefind-ignore=""
        dangerouslySetInnerHTML={{ __html: html }}
      />
    </>
  );
}
