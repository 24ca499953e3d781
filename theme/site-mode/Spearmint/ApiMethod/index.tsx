import React, { type ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  method: string;
}

export default function ApiMethod({ method }: Props): ReactNode {
  return (
    <span className={styles.method} data-method={method}>
      {method}
    </span>
  );
}
