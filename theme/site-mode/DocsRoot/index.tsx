import React, { type ReactNode } from 'react';
import renderRoutes from '@docusaurus/renderRoutes';
import { HtmlClassNameProvider, ThemeClassNames } from '@docusaurus/theme-common';
import exceptions from '@spearmint/generated/page-exceptions.json';
import type { Props } from '@theme/DocsRoot';
import Layout from '@theme/Layout';
import { DocsPositionProvider, useDocsPosition } from 'docusaurus-preset-spearmint/client';

function DocsLayout({ children }: { children: ReactNode }): ReactNode {
  const mode = useDocsPosition()?.mode;
  return <Layout noFooter={mode === 'custom' || mode === 'frame'}>{children}</Layout>;
}

export default function DocsRoot({ route: { routes = [] } }: Props): ReactNode {
  return (
    <HtmlClassNameProvider className={ThemeClassNames.wrapper.docsPages}>
      <DocsPositionProvider routes={routes} exceptions={exceptions}>
        <DocsLayout>{renderRoutes(routes)}</DocsLayout>
      </DocsPositionProvider>
    </HtmlClassNameProvider>
  );
}
