import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import { useSelectedTags } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  tags: string[];
  /** The tags of each update on the page. */
  updates: string[][];
}

/**
 * Filters a page's updates to those that have every selected tag. The build inserts the filter
 * before the page's first `Update`.
 */
export default function UpdateFilter({ tags, updates }: Props): ReactNode {
  const [selected, select] = useSelectedTags(tags);
  const count = updates.filter((own) => selected.every((tag) => own.includes(tag))).length;
  const toggle = (tag: string): void =>
    select(selected.includes(tag) ? selected.filter((other) => other !== tag) : [...selected, tag]);
  return (
    <div
      role="group"
      aria-label={translate({ id: 'spearmint.updates.filter', message: 'Filter by tag' })}
      className={styles.filter}
      data-component="UpdateFilter"
      data-pagefind-ignore
    >
      <button type="button" aria-pressed={selected.length === 0} onClick={() => select([])}>
        {translate({ id: 'spearmint.updates.all', message: 'All' })}
      </button>
      {tags.map((tag) => (
        <button
          key={tag}
          type="button"
          aria-pressed={selected.includes(tag)}
          onClick={() => toggle(tag)}
        >
          {tag}
        </button>
      ))}
      <span role="status" className={styles.count}>
        {selected.length > 0 &&
          translate(
            { id: 'spearmint.updates.count', message: 'Showing {count} of {total}' },
            { count, total: updates.length },
          )}
      </span>
    </div>
  );
}
