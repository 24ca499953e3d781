import React, { type ReactNode } from 'react';
import CodeBlock from '@theme/Spearmint/CodeBlock';
import CodeGroup from '@theme/Spearmint/CodeGroup';
import {
  packageCommands,
  type PackageManagerProps,
  type RootProps,
  useRootProps,
} from 'docusaurus-preset-spearmint/client';

export type Props = PackageManagerProps & RootProps;

/**
 * Used when the props are computed at run time. When they are literals, the build replaces this
 * component with a highlighted code group.
 */
export default function PackageManager(props: Props): ReactNode {
  return (
    <CodeGroup {...useRootProps('CodeGroup', props)} name={props.syncName}>
      {packageCommands(props).map(({ program, code }) => (
        <CodeBlock key={program} title={program} language="bash" code={code} />
      ))}
    </CodeGroup>
  );
}
