import React, { type ComponentProps, type ReactNode } from 'react';
import styles from './styles.module.css';

/** A table that fills the page's width and, if it is wider, scrolls by touch or keyboard. */
export default function Table(props: ComponentProps<'table'>): ReactNode {
  return (
    <div className={styles.scroller} tabIndex={0}>
      <table {...props} />
    </div>
  );
}
