import React, { type ReactNode, useId } from 'react';
import styles from './styles.module.css';

export interface Props {
  title: string;
  /** Controls at the end of the title's row. */
  tools?: ReactNode;
  note?: ReactNode;
  children?: ReactNode;
}

export default function Group({ title, tools, note, children }: Props): ReactNode {
  const id = useId();
  return (
    <div role="group" aria-labelledby={id} className={styles.group}>
      <div className={styles.header}>
        <h2 id={id}>{title}</h2>
        {tools}
      </div>
      <div className={styles.content}>
        {children}
        {note && <p className={styles.note}>{note}</p>}
      </div>
    </div>
  );
}
