import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import ApiProse from '@theme/Spearmint/ApiProse';
import ApiSchema, { type Props as SchemaProps } from '@theme/Spearmint/ApiSchema';
import Facts from '@theme/Spearmint/ApiSchema/Facts';
import ApiTabs from '@theme/Spearmint/ApiTabs';
import {
  type ApiShape,
  type ApiVariant,
  own,
  type RichText,
  STATIC_UNION_DEPTH,
  useOperationView,
  variantId,
} from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props extends SchemaProps {
  shape: ApiShape<RichText>;
  unions: string[];
}

/** The members of a `oneOf` or an `anyOf`, a tab each. */
export default function Variants({ shape, ...schema }: Props): ReactNode {
  const { shapes, aliases } = useOperationView();
  const { variants = [], combinator, discriminator } = shape;
  const label =
    combinator === 'anyOf'
      ? translate({ id: 'spearmint.api.anyOf', message: 'Any of' })
      : translate({ id: 'spearmint.api.oneOf', message: 'One of' });

  const panel = (variant: ApiVariant<RichText>, id: string, isSelected: boolean): ReactNode => {
    const isShown = schema.isShown && isSelected;
    const isStatic =
      !schema.above &&
      schema.unions.length <= STATIC_UNION_DEPTH &&
      own(shapes, variant.shape ?? '');
    const tag = discriminator !== undefined && variant.tag !== undefined;
    return (
      <div id={own(aliases, schema.id)?.includes(id) ? undefined : id} className={styles.variant}>
        <p className={styles.type}>
          <code>{variant.type}</code>
          {tag && (
            <>
              {' '}
              {translate({ id: 'spearmint.api.when', message: 'when' })}{' '}
              <code>{`${discriminator} = ${JSON.stringify(variant.tag)}`}</code>
            </>
          )}
          {variant.deprecated &&
            ` ${translate({ id: 'spearmint.field.deprecated', message: 'deprecated' })}`}
        </p>
        <ApiProse text={variant.description} />
        <Facts value={variant} />
        {(isStatic || isShown) && (
          <ApiSchema {...schema} value={variant} id={id} isShown={isShown} />
        )}
      </div>
    );
  };

  const tabs = variants.map((variant, place) => {
    const prefix = variantId(schema.id, variant.index);
    const isRepeated = variants.some((other) => other !== variant && other.label === variant.label);
    return {
      label: isRepeated ? `${variant.label} ${place + 1}` : variant.label,
      prefix,
      render: (isSelected: boolean) => panel(variant, prefix, isSelected),
    };
  });
  return (
    <div className={styles.variants}>
      <ApiTabs
        label={label}
        tabs={tabs}
        header={(list) => (
          <div className={styles.header}>
            <span data-pagefind-ignore="">{label}</span>
            {list}
          </div>
        )}
      />
    </div>
  );
}
