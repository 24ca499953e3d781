import React, { type ReactNode, useEffect, useRef, useState } from 'react';
import { translate } from '@docusaurus/Translate';
import ApiSchema, { type Props as SchemaProps } from '@theme/Spearmint/ApiSchema';
import Expandable from '@theme/Spearmint/Expandable';
import { own, useLinkedId, useOperationView } from 'docusaurus-preset-spearmint/client';

export interface Props extends Omit<SchemaProps, 'isShown'> {
  /** Whether the parent field is at the top level. */
  isTop: boolean;
}

/** A field's child fields or variants. Levels below the second are rendered when first opened. */
export default function Nested({ isTop, ...schema }: Props): ReactNode {
  const { shapes, isExpanded } = useOperationView();
  const holder = useRef<HTMLDivElement>(null);
  const [wasOpened, setWasOpened] = useState(false);
  const linkedId = useLinkedId();
  const { id, value } = schema;
  useEffect(() => {
    const details = holder.current?.querySelector('details');
    if (!details) return undefined;
    if (linkedId?.startsWith(`${id}-`) && !document.getElementById(linkedId)) details.open = true;
    const update = (): void => setWasOpened((was) => was || details.open);
    update();
    details.addEventListener('toggle', update);
    return () => details.removeEventListener('toggle', update);
  }, [linkedId, id]);
  const isStatic = isTop && own(shapes, value.shape ?? '') !== undefined;
  const title =
    (value.items ?? value).kind === 'object'
      ? translate({ id: 'spearmint.api.childFields', message: 'Child attributes' })
      : translate({ id: 'spearmint.api.childVariants', message: 'Possible types' });
  return (
    <div ref={holder}>
      <Expandable
        title={<span data-pagefind-ignore="">{title}</span>}
        defaultOpen={isExpanded && isTop}
        style={{ marginBottom: 0 }}
      >
        {isStatic || wasOpened ? <ApiSchema {...schema} isShown={wasOpened} /> : undefined}
      </Expandable>
    </div>
  );
}
