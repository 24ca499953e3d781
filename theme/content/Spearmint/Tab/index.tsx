import React, { type ReactNode } from 'react';
import ContentBody from '@theme/Spearmint/ContentBody';
import InlineIcon, { type IconProps } from '@theme/Spearmint/InlineIcon';
import { useRootProps, type RootProps } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props extends RootProps, IconProps {
  title?: ReactNode;
  /** The name by which `defaultValue` on `Tabs` selects this tab. */
  value?: string;
  /** Set by `Tabs`, which shows the title. */
  isInGroup?: boolean;
}

export default function Tab(props: Props): ReactNode {
  const { title, icon, iconType, isInGroup, children } = props;
  return (
    <ContentBody {...useRootProps('Tab', props, styles.tab)}>
      {!isInGroup && (
        <p className={styles.title}>
          <InlineIcon icon={icon} iconType={iconType} /> {title}
        </p>
      )}
      {children}
    </ContentBody>
  );
}
