import React, { type ComponentProps, type ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props extends ComponentProps<'button'> {
  look?: 'primary' | 'plain' | 'icon';
}

export default function Button({ look = 'plain', ...props }: Props): ReactNode {
  return <button type="button" className={styles.button} data-look={look} {...props} />;
}
