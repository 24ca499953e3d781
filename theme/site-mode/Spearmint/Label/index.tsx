import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props {
  tone?: 'accent' | 'green' | 'blue' | 'yellow' | 'orange' | 'red' | 'purple';
  className?: string;
  children: ReactNode;
}

/** A small tag beside a title or an entry of the navigation. */
export default function Label({ tone = 'accent', className, children }: Props): ReactNode {
  return (
    <span className={clsx(styles.label, className)} style={{ color: `var(--spearmint-${tone})` }}>
      {children}
    </span>
  );
}
