import { Children, Fragment, isValidElement, type ReactNode } from 'react';

type Parent = { children?: ReactNode };

/** Lists the children, with fragments unwrapped and whitespace-only text left out. */
export function flattenChildren(children: ReactNode): ReactNode[] {
  return Children.toArray(children).flatMap((child) => {
    if (isValidElement<Parent>(child) && child.type === Fragment) {
      return flattenChildren(child.props.children);
    }
    return typeof child === 'string' && child.trim() === '' ? [] : [child];
  });
}

export function textOf(node: ReactNode): string {
  return Children.toArray(node)
    .map((child) => (isValidElement<Parent>(child) ? textOf(child.props.children) : String(child)))
    .join('');
}
