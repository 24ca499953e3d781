import React, { type ReactNode } from 'react';
import Anchors from '@theme/Spearmint/Anchors';
import Switcher from '@theme/Spearmint/Switcher';
import type { Level } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  levels: Level[];
  /** Whether tabs fold into a switcher, to leave room for the pages on a small screen. */
  foldsTabs?: boolean;
}

/** The switchers, tabs and anchors above the page list, in the sidebar or in a phone's drawer. */
export default function Divisions({ levels, foldsTabs }: Props): ReactNode {
  if (levels.length === 0) return null;
  return (
    <div className={styles.divisions} data-chrome="divisions">
      {levels.map(({ id, kind, options }) => {
        const folds = foldsTabs && kind === 'tab' && options.some(({ isCurrent }) => isCurrent);
        if (!folds && (kind === 'anchor' || kind === 'tab')) {
          return <Anchors key={id} options={options} />;
        }
        const entries = options.flatMap((option) => option.menu ?? option);
        return <Switcher key={id} level={{ kind, options: entries }} />;
      })}
    </div>
  );
}
