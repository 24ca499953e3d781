import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import type { InlineNode } from 'docusaurus-preset-spearmint/client';

export interface Props {
  nodes: InlineNode[];
}

/** A line of Markdown from docs.json or front matter, which the build has parsed. */
export default function InlineMarkdown({ nodes }: Props): ReactNode {
  return nodes.map((node, index) => {
    if (typeof node === 'string') return node;
    const { tag: Tag, href, children } = node;
    if (Tag === 'br') return <br key={index} />;
    const content = <InlineMarkdown nodes={children} />;
    return href ? (
      <Link key={index} to={href}>
        {content}
      </Link>
    ) : (
      <Tag key={index}>{content}</Tag>
    );
  });
}
