import React, { useContext, type ReactNode } from 'react';
import clsx from 'clsx';
import AnchorLink from '@theme/Spearmint/AnchorLink';
import ContentBody from '@theme/Spearmint/ContentBody';
import InlineIcon, { type IconProps } from '@theme/Spearmint/InlineIcon';
import {
  StepTitleSize,
  useRootProps,
  type RootProps,
  type TitleSize,
} from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props extends RootProps, IconProps {
  title?: ReactNode;
  /** Default: its place in the list. */
  stepNumber?: number | string;
  titleSize?: TitleSize;
  noAnchor?: boolean;
}

export default function Step(props: Props): ReactNode {
  const { id, title, icon, iconType, stepNumber, noAnchor, children } = props;
  const inherited = useContext(StepTitleSize);
  const Title = props.titleSize ?? inherited;
  return (
    <div {...useRootProps('Step', props, styles.step)}>
      {/* A CSS counter fills an empty marker, so steps from a snippet or loop are numbered too. */}
      <span className={styles.marker} data-pagefind-ignore>
        {icon ? <InlineIcon icon={icon} iconType={iconType} /> : stepNumber}
      </span>
      {title && (
        <Title className={clsx(styles.title, styles[Title])}>
          {title}
          {id && !noAnchor && <AnchorLink id={id} label={title} />}
        </Title>
      )}
      <ContentBody className={styles.body}>{children}</ContentBody>
    </div>
  );
}
