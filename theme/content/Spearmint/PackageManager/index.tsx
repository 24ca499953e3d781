import React, { type ReactNode } from 'react';
import CodeBlock from '@theme/Spearmint/CodeBlock';
import CodeGroup from '@theme/Spearmint/CodeGroup';
import {
  packageCommands,
  type PackageManagerProps,
  type RootProps,
} from 'docusaurus-preset-spearmint/client';

export type Props = PackageManagerProps & RootProps;

/** For props that only the browser knows. With literal ones, the build writes the group itself. */
export default function PackageManager({
  name,
  mode,
  command,
  syncName,
  ...root
}: Props): ReactNode {
  return (
    <CodeGroup {...root} name={syncName}>
      {packageCommands({ name, mode, command }).map(({ program, code }) => (
        <CodeBlock key={program} title={program} language="bash" code={code} />
      ))}
    </CodeGroup>
  );
}
