import React, { type CSSProperties, type ReactNode } from 'react';
import type { TocEntry } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  entries: TocEntry[];
  activeId?: string;
}

/** The indent of each entry. Skipped levels do not count: an H4 right after an H2 has depth 1. */
function depthsOf(entries: TocEntry[]): number[] {
  let open: number[] = [];
  return entries.map(({ level }) => {
    open = [...open.filter((above) => above < level), level];
    return open.length - 1;
  });
}

export default function TocList({ entries, activeId }: Props): ReactNode {
  const depths = depthsOf(entries);
  return (
    <ul className={styles.list}>
      {entries.map(({ id, value }, index) => (
        <li key={index}>
          <a
            href={`#${id}`}
            className={styles.link}
            style={{ '--depth': depths[index] || undefined } as CSSProperties}
            aria-current={id === activeId ? 'location' : undefined}
            dangerouslySetInnerHTML={{ __html: value }}
          />
        </li>
      ))}
    </ul>
  );
}
