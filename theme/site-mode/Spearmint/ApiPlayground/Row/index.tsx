import React, { type ReactNode } from 'react';
import Translate from '@docusaurus/Translate';
import ApiProse from '@theme/Spearmint/ApiProse';
import type { RichText } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  name: string;
  type?: string;
  required?: boolean;
  description?: RichText;
  children: ReactNode;
}

/** A field's name and description, beside its input. */
export default function Row({ name, type, required, description, children }: Props): ReactNode {
  return (
    <div className={styles.row}>
      <div>
        <span className={styles.name}>{name}</span> <span className={styles.type}>{type}</span>{' '}
        {required && (
          <span className={styles.required}>
            <Translate id="spearmint.field.required">required</Translate>
          </span>
        )}
        <div className={styles.description}>
          <ApiProse text={Array.isArray(description) ? description.slice(0, 1) : description} />
        </div>
      </div>
      {children}
    </div>
  );
}
