import Link from '@docusaurus/Link';
import Translate from '@docusaurus/Translate';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  /** The title of the page that the block comes from. */
  title: string;
  href: string;
  children: ReactNode;
}

/** What an `<Embed>` becomes, once the build has put the block inside it. */
export default function EmbeddedBlock({ title, href, children }: Props): ReactNode {
  return (
    <div className={styles.embed} data-embed="">
      {children}
      <div className={styles.source} data-pagefind-ignore="">
        <Translate id="spearmint.embed.source" values={{ page: <Link to={href}>{title}</Link> }}>
          {'From {page}'}
        </Translate>
      </div>
    </div>
  );
}
