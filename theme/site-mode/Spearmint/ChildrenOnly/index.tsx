import type { ReactNode } from 'react';

/** Stands for a component that cannot be had, or for `Layout` in a page, which is inside one. */
export default function ChildrenOnly({ children }: { children?: ReactNode }): ReactNode {
  return children;
}
