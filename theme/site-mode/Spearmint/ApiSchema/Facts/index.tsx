import React, { type ReactNode, useState } from 'react';
import { translate } from '@docusaurus/Translate';
import { type ApiValue, valueText } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  value: Pick<ApiValue<unknown>, 'options' | 'items' | 'limits' | 'isUnique' | 'example'>;
}

const OPTIONS_AT_FIRST = 16;

function limitLabels(): Record<string, string> {
  return {
    range: translate({ id: 'spearmint.api.range', message: 'Range' }),
    multipleOf: translate({ id: 'spearmint.api.multipleOf', message: 'Multiple of' }),
    length: translate({ id: 'spearmint.api.length', message: 'Length' }),
    pattern: translate({ id: 'spearmint.api.pattern', message: 'Pattern' }),
    items: translate({ id: 'spearmint.api.items', message: 'Number of items' }),
    properties: translate({ id: 'spearmint.api.properties', message: 'Number of properties' }),
    not: translate({ id: 'spearmint.api.not', message: 'Must not be' }),
  };
}

function fact(label: string, values: unknown[], after?: ReactNode): ReactNode {
  return (
    <div key={label} className={styles.fact}>
      <span data-pagefind-ignore="">{label}: </span>
      {values.map((value, index) => (
        <React.Fragment key={index}>
          <code>{valueText(value) || '""'}</code>{' '}
        </React.Fragment>
      ))}
      {after}
    </div>
  );
}

/** What a value may be: its options, its limits and an example. */
export default function Facts({ value }: Props): ReactNode {
  const { limits = {}, isUnique, example } = value;
  const options = value.options ?? value.items?.options ?? [];
  const [showsAll, setShowsAll] = useState(false);
  const more = !showsAll && options.length > OPTIONS_AT_FIRST && (
    <button type="button" className={styles.more} onClick={() => setShowsAll(true)}>
      {translate(
        { id: 'spearmint.api.allOptions', message: 'Show all {count}' },
        { count: options.length },
      )}
    </button>
  );
  const optionsLabel =
    options.length === 1
      ? translate({ id: 'spearmint.api.onlyOption', message: 'Allowed value' })
      : translate({ id: 'spearmint.api.options', message: 'Allowed values' });
  const facts = [
    options.length > 0 &&
      fact(optionsLabel, more ? options.slice(0, OPTIONS_AT_FIRST) : options, more),
    ...Object.entries(limits).map(([name, text]) => fact(limitLabels()[name] ?? name, [text])),
    isUnique && (
      <div key="unique">
        {translate({ id: 'spearmint.api.unique', message: 'Items must be unique' })}
      </div>
    ),
    example !== undefined &&
      example !== null &&
      fact(translate({ id: 'spearmint.api.example', message: 'Example' }), [example]),
  ].filter(Boolean);
  return facts.length > 0 ? <div className={styles.facts}>{facts}</div> : null;
}
