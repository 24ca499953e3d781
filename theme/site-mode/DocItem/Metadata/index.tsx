import React, { type ReactNode } from 'react';
import Head from '@docusaurus/Head';
import { PageMetadata } from '@docusaurus/theme-common';
import { useDoc } from '@docusaurus/plugin-content-docs/client';
import metaTags from '@spearmint/generated/meta-tags.json';
import MetaTags from '@theme/Spearmint/MetaTags';
import { type PageHead, usePageData } from 'docusaurus-preset-spearmint/client';

export default function DocItemMetadata(): ReactNode {
  const { title, description } = useDoc().metadata;
  const head = usePageData<PageHead>('head');
  const searchVersions = usePageData<string>('searchVersions');
  // Pages from another instance of the docs plugin have no Spearmint page data.
  if (!head) return <PageMetadata title={title} description={description} />;
  return (
    <>
      <PageMetadata title={head.title} />
      {/* PageMetadata also sets og:title, so a value from docs.json has to be set again. */}
      {metaTags['og:title'] && <MetaTags tags={{ 'og:title': metaTags['og:title'] }} />}
      <MetaTags tags={head.meta} />
      <Head>
        <link rel="canonical" href={head.canonical} />
        {head.alternates.map((alternate, index) => (
          <link key={index} rel="alternate" {...alternate} />
        ))}
        {searchVersions && <meta name="spearmint:versions" content={searchVersions} />}
        {head.structuredData && <script type="application/ld+json">{head.structuredData}</script>}
      </Head>
    </>
  );
}
