import React, { type ReactNode, useState } from 'react';
import { translate } from '@docusaurus/Translate';
import Button from '@theme/Spearmint/ApiPlayground/Button';
import Input, { type Props } from '@theme/Spearmint/ApiPlayground/Input';
import ContentGlyph from '@theme/Spearmint/ContentGlyph';
import styles from './styles.module.css';

export type { Props };

interface Item {
  key: number;
  value?: unknown;
}

export default function ArrayInput({
  label,
  schema,
  value,
  onChange,
  isText,
  isNeeded,
}: Props): ReactNode {
  // The rows have their own state, because an empty item needs a row but is left out of `value`.
  const [items, setItems] = useState<Item[]>(() =>
    value === undefined && !isNeeded
      ? []
      : [value].flat().map((item, key) => ({ key, value: item })),
  );
  const update = (next: Item[]): void => {
    setItems(next);
    const values = next.map((item) => item.value).filter((item) => item !== undefined);
    onChange(values.length > 0 ? values : undefined);
  };
  const add = (
    <Button
      aria-label={translate(
        { id: 'spearmint.api.addTo', message: 'Add an item to {name}' },
        { name: label },
      )}
      onClick={() => update([...items, { key: (items.at(-1)?.key ?? 0) + 1 }])}
    >
      <ContentGlyph name="plus" />
      {translate({ id: 'spearmint.api.addItem', message: 'Add an item' })}
    </Button>
  );
  return (
    <div role={items.length > 0 && schema.shape ? 'group' : undefined} className={styles.list}>
      {items.map((item, index) => (
        <div key={item.key} className={styles.item}>
          <Input
            label={`${label}[${index}]`}
            schema={{ kind: 'any', ...schema.items, shape: schema.shape }}
            value={item.value}
            isText={isText}
            isNeeded={isNeeded}
            isOpen
            onChange={(changed) =>
              update(items.map((one) => (one === item ? { ...item, value: changed } : one)))
            }
          />
          <Button
            look="icon"
            aria-label={translate(
              { id: 'spearmint.api.remove', message: 'Remove {name}' },
              { name: `${label}[${index}]` },
            )}
            onClick={() => update(items.filter((one) => one !== item))}
          >
            <ContentGlyph name="close" />
          </Button>
        </div>
      ))}
      {add}
    </div>
  );
}
