import React, { type ComponentProps, type ReactNode } from 'react';
import clsx from 'clsx';
import styles from './styles.module.css';

export interface Props extends ComponentProps<'button'> {
  'aria-label': string;
}

export default function IconButton({ className, ...props }: Props): ReactNode {
  return <button type="button" className={clsx(styles.button, className)} {...props} />;
}
