import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import CodeGroup, { type Props as CodeGroupProps } from '@theme/Spearmint/CodeGroup';
import { useRootProps } from 'docusaurus-preset-spearmint/client';

export type Props = CodeGroupProps;

export default function ResponseExample(props: Props): ReactNode {
  const { children, dropdown, name, sync, defaultLabel } = props;
  const label = translate({ id: 'spearmint.example.response', message: 'Response' });
  return (
    <div {...useRootProps('ResponseExample', props)}>
      <CodeGroup dropdown={dropdown} name={name} sync={sync} defaultLabel={defaultLabel ?? label}>
        {children}
      </CodeGroup>
    </div>
  );
}
