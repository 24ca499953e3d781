import React, { useContext, type ReactNode } from 'react';
import DocSidebarItem from '@theme/DocSidebarItem';
import type { Props } from '@theme/DocSidebarItems';
import {
  itemsAround,
  SidebarExcerptContext,
  summarizeSidebar,
} from 'docusaurus-preset-spearmint/client';

const EXCERPT_LENGTH = 40;

export default function DocSidebarItems({ items, ...props }: Props): ReactNode {
  const isExcerpt = useContext(SidebarExcerptContext);
  const position = summarizeSidebar(items).positions.get(props.activePath);
  const [start, end] = isExcerpt
    ? itemsAround(items.length, position ?? 0, EXCERPT_LENGTH)
    : [0, items.length];
  return items
    .slice(start, end)
    .map((item, offset) => (
      <DocSidebarItem key={start + offset} item={item} index={start + offset} {...props} />
    ));
}
