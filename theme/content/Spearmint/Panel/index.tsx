import React, { type ReactNode } from 'react';
import ContentBody from '@theme/Spearmint/ContentBody';
import { useRootProps, type RootProps } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export type Props = RootProps;

/** The build moves a panel into the page's aside, and `DocItem/Layout` positions the aside. */
export default function Panel(props: Props): ReactNode {
  return (
    <ContentBody {...useRootProps('Panel', props, styles.panel)}>{props.children}</ContentBody>
  );
}
