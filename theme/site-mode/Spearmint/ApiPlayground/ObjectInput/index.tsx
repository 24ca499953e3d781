import React, { type ReactNode, useState } from 'react';
import { translate } from '@docusaurus/Translate';
import files from '@spearmint/generated/api-files.js';
import Button from '@theme/Spearmint/ApiPlayground/Button';
import Input, { type Props } from '@theme/Spearmint/ApiPlayground/Input';
import JsonInput from '@theme/Spearmint/ApiPlayground/JsonInput';
import Row from '@theme/Spearmint/ApiPlayground/Row';
import ContentGlyph from '@theme/Spearmint/ContentGlyph';
import {
  type ApiShape,
  asObject,
  isObject,
  own,
  type RichText,
  useShape,
  visibleFields,
} from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export type { Props };

type ShapeProps = Props & { shape: ApiShape<RichText> };

function withoutBlanks(entries: [string, unknown][]): unknown {
  const kept = entries.filter(([, value]) => value !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

function VariantInput({
  shape,
  schema,
  isVariant,
  label,
  value,
  onChange,
  isText,
}: ShapeProps): ReactNode {
  const { variants = [], discriminator = '' } = shape;
  const [index, setIndex] = useState(() => {
    const kind = Array.isArray(value) ? 'array' : typeof value;
    const tagged = variants.findIndex(
      ({ tag }) => tag !== undefined && tag === own(asObject(value), discriminator),
    );
    return tagged >= 0
      ? tagged
      : Math.max(
          0,
          variants.findIndex((one) => one.kind.replace('integer', 'number') === kind),
        );
  });
  const variant = variants[index];
  const withTag = (tag: string | undefined, inner: unknown): unknown =>
    discriminator && tag !== undefined ? { [discriminator]: tag, ...asObject(inner) } : inner;
  const shared = shape.fields.map(({ name }) => name).filter((name) => name !== discriminator);
  return (
    <>
      <select
        aria-label={translate(
          { id: 'spearmint.api.variantOf', message: 'Type of {name}' },
          { name: label || 'body' },
        )}
        value={index}
        onChange={({ target: { selectedIndex } }) => {
          setIndex(selectedIndex);
          const kept = withoutBlanks(
            Object.entries(asObject(value)).filter(([name]) => shared.includes(name)),
          );
          onChange(withTag(variants[selectedIndex]?.tag, kept));
        }}
      >
        {variants.map((one, place) => (
          <option key={place} value={place}>
            {one.label}
          </option>
        ))}
      </select>
      {variant && (variant.shape || shape.fields.length === 0) && (
        <Input
          key={index}
          label={label}
          schema={variant}
          value={value}
          isText={isText}
          // A union may list itself as a member, so opening every member at once could never end.
          isOpen={variant.shape !== schema.shape && !isVariant}
          isVariant
          onChange={(inner) => onChange(isObject(inner) ? withTag(variant.tag, inner) : inner)}
        />
      )}
    </>
  );
}

function Fields(props: ShapeProps): ReactNode {
  const { shape, label, value, onChange, isText } = props;
  const fields = visibleFields(shape, 'request').filter(({ isWildcard }) => !isWildcard);
  const entries = Object.entries(asObject(value));
  const isListed = ([name]: [string, unknown]): boolean =>
    shape.fields.some((field) => field.name === name);
  const wildcard = !shape.variants && shape.fields.find(({ isWildcard }) => isWildcard);
  const pathOf = (name: string): string => (label ? `${label}.${name}` : name);
  return (
    <div
      role="group"
      aria-label={label || undefined}
      className={styles.fields}
      data-nested={label !== '' && !props.isVariant}
    >
      {fields.map((field) => (
        <Row key={field.name} {...field}>
          <Input
            label={pathOf(field.name)}
            schema={field}
            value={own(asObject(value), field.name)}
            isText={isText && label === ''}
            onChange={(inner) =>
              onChange(withoutBlanks([...new Map([...entries, [field.name, inner]])]))
            }
          />
        </Row>
      ))}
      {wildcard && (
        <Row {...wildcard}>
          <JsonInput
            label={pathOf(wildcard.name)}
            value={withoutBlanks(entries.filter((entry) => !isListed(entry)))}
            onChange={(more) =>
              onChange(
                withoutBlanks([...entries.filter(isListed), ...Object.entries(asObject(more))]),
              )
            }
          />
        </Row>
      )}
      {shape.variants && <VariantInput {...props} />}
    </div>
  );
}

/**
 * Inputs for an object's fields, or a choice of variants. A nested object opens only on demand,
 * because its schema may be recursive.
 */
export default function ObjectInput(props: Props): ReactNode {
  const { label, schema, value } = props;
  const [isOpen, setIsOpen] = useState(props.isOpen || value !== undefined);
  const { shape, retry } = useShape(isOpen ? schema.shape : undefined, files);
  const isTuple = shape && schema.kind === 'array' && !shape.variants;
  if (retry || isTuple) return <JsonInput {...props} />;
  if (shape) return <Fields {...props} shape={shape} />;
  return (
    <Button
      aria-label={translate(
        { id: 'spearmint.api.fillIn', message: 'Fill in {name}' },
        { name: label },
      )}
      onClick={() => setIsOpen(true)}
    >
      <ContentGlyph name="plus" />
      {isOpen
        ? translate({ id: 'spearmint.api.loading', message: 'Loading…' })
        : translate({ id: 'spearmint.api.fill', message: 'Fill in' })}
    </Button>
  );
}
