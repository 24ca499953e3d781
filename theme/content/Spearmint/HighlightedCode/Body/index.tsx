import React, { type ReactNode, type Ref, useMemo } from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';
import twoslashStyles from './twoslash.module.css';

export interface Props {
  html: string;
  bodyRef: Ref<HTMLDivElement>;
  isCollapsed?: boolean;
}

export default function HighlightedCodeBody({ html, bodyRef, isCollapsed }: Props): ReactNode {
  // React resets the inner HTML whenever this object is new, which loses focus and selection.
  const content = useMemo(() => ({ __html: html }), [html]);
  return (
    <div
      ref={bodyRef}
      dir="ltr"
      className={clsx(styles.body, twoslashStyles.annotated, isCollapsed && styles.collapsed)}
      dangerouslySetInnerHTML={content}
    />
  );
}
