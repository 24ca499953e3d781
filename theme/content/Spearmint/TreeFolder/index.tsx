import React, { useState, type ReactNode } from 'react';
import TreeItem, { type ItemProps } from '@theme/Spearmint/TreeItem';

export interface Props extends ItemProps {
  defaultOpen?: boolean;
  /** False keeps the folder open or closed, as `defaultOpen` sets it. */
  openable?: boolean;
}

export default function TreeFolder({
  defaultOpen = false,
  openable = true,
  ...item
}: Props): ReactNode {
  const [isOpen, setOpen] = useState(defaultOpen);
  const toggle = openable && item.children ? () => setOpen((wasOpen) => !wasOpen) : undefined;
  return <TreeItem {...item} isOpen={isOpen} onToggle={toggle} />;
}
