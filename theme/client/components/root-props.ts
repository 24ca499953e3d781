import type { CSSProperties, ReactNode } from 'react';
import clsx, { type ClassValue } from 'clsx';
import useBrokenLinks from '@docusaurus/useBrokenLinks';

/** The props that every component takes. Any `data-` or `aria-` attribute is accepted too. */
export interface RootProps {
  id?: string;
  className?: string;
  style?: CSSProperties;
  children?: ReactNode;
}

/** The attributes of a component's outermost element. `name` becomes `data-component`. */
export function useRootProps(
  name: string,
  props: RootProps,
  className?: ClassValue,
  variables?: Record<`--${string}`, string | number | undefined>,
): Omit<RootProps, 'children'> & { 'data-component': string } {
  const brokenLinks = useBrokenLinks();
  if (props.id) brokenLinks.collectAnchor(props.id);
  return {
    ...Object.fromEntries(Object.entries(props).filter(([key]) => /^(?:data|aria)-/.test(key))),
    'data-component': name,
    id: props.id,
    className: clsx(className, props.className) || undefined,
    style: { ...variables, ...props.style },
  };
}
