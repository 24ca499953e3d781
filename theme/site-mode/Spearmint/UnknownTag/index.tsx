import { useMDXComponents } from '@mdx-js/react';
import type { ElementType, ReactNode } from 'react';

export interface Props {
  unknownTagName: string;
  children?: ReactNode;
}

/** A tag that the build does not know. The site may still add it by swizzling `MDXComponents`. */
export default function UnknownTag({ unknownTagName, ...props }: Props): ReactNode {
  const components = useMDXComponents() as Partial<Record<string, ElementType>>;
  const Component = Object.hasOwn(components, unknownTagName) && components[unknownTagName];
  return Component ? <Component {...props} /> : props.children;
}
