import React, { type ReactNode } from 'react';
import clsx from 'clsx';
import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { ThemeClassNames } from '@docusaurus/theme-common';
import type { Props } from '@theme/DocItem/Content';
import MDXContent from '@theme/MDXContent';
import Directory from '@theme/Spearmint/Directory';
import PageHeader from '@theme/Spearmint/PageHeader';
import { usePageChrome } from 'docusaurus-preset-spearmint/client';

export default function DocItemContent({ children }: Props): ReactNode {
  const { metadata, contentTitle } = useDoc();
  const { isCanvas, hasOwnTitle = contentTitle !== undefined, directory } = usePageChrome();
  return (
    <div className={clsx(ThemeClassNames.docs.docMarkdown, 'markdown')} data-page-content>
      {!isCanvas && !hasOwnTitle && <PageHeader>{metadata.title}</PageHeader>}
      <MDXContent>{children}</MDXContent>
      {directory && <Directory {...directory} />}
    </div>
  );
}
