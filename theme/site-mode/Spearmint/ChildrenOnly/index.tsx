import type { ReactNode } from 'react';

/**
 * Renders only its children. It replaces a component that is missing or failed to load, and also
 * `@theme/Layout` when a page imports it, because the page is already inside the layout.
 */
export default function ChildrenOnly({ children }: { children?: ReactNode }): ReactNode {
  return children;
}
