import React, { type ReactNode } from 'react';
import Head from '@docusaurus/Head';
import type { MetaTags as Tags } from 'docusaurus-preset-spearmint/client';

export interface Props {
  tags: Tags;
}

const RE_OPEN_GRAPH = /^(?:og|article|fb):/;

/** A tag replaces any of the same name that was rendered before it. */
export default function MetaTags({ tags }: Props): ReactNode {
  return (
    <Head>
      {Object.entries(tags).map(([name, content]) => (
        <meta
          key={name}
          {...(RE_OPEN_GRAPH.test(name) ? { property: name } : { name })}
          content={content}
        />
      ))}
    </Head>
  );
}
