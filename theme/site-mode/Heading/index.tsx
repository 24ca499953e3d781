import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import { translate } from '@docusaurus/Translate';
import useBrokenLinks from '@docusaurus/useBrokenLinks';
import type { Props as ClassicProps } from '@theme/Heading';
import styles from './styles.module.css';

export interface Props extends ClassicProps {
  noAnchor?: boolean;
}

/** Replaces theme-classic's Heading, which drops the id of an H1 and so breaks links to it. */
export default function Heading({ as: Tag, noAnchor, children, ...props }: Props): ReactNode {
  const { id } = props;
  useBrokenLinks().collectAnchor(id);
  if (!id || noAnchor) return <Tag {...props}>{children}</Tag>;
  const label = translate(
    { id: 'theme.common.headingLinkTitle', message: 'Direct link to {heading}' },
    { heading: typeof children === 'string' ? children : id },
  );
  return (
    <Tag {...props} className={clsx('anchor', props.className)}>
      {children}
      <a className={clsx('hash-link', styles.link)} href={`#${id}`} aria-label={label} />
    </Tag>
  );
}
