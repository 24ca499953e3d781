import React, { useEffect, useRef, type ReactNode } from 'react';
import ChromeIcon from '@theme/Spearmint/ChromeIcon';
import DivisionLink from '@theme/Spearmint/DivisionLink';
import DivisionMenu from '@theme/Spearmint/DivisionMenu';
import InlineIcon from '@theme/Spearmint/InlineIcon';
import Label from '@theme/Spearmint/Label';
import type { LevelOption } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  options: LevelOption[];
}

export default function TabRow({ options }: Props): ReactNode {
  const row = useRef<HTMLUListElement>(null);
  const current = options.findIndex(({ isCurrent }) => isCurrent);
  useEffect(() => {
    const tab = row.current?.children[current];
    if (tab) row.current?.scrollBy({ left: tab.getBoundingClientRect().x - window.innerWidth / 2 });
  }, [current]);

  return (
    <ul ref={row} className={styles.row} data-chrome="tabs">
      {options.map((option) => {
        const content = (
          <>
            <InlineIcon icon={option.icon} />
            {option.label}
            {option.tag && <Label>{option.tag}</Label>}
          </>
        );
        return (
          <li key={option.id}>
            {option.menu ? (
              <DivisionMenu options={option.menu} className={styles.tab}>
                {content}
              </DivisionMenu>
            ) : (
              <DivisionLink option={option} className={styles.tab}>
                {content}
                {option.isLink && <ChromeIcon name="external" />}
              </DivisionLink>
            )}
          </li>
        );
      })}
    </ul>
  );
}
