import React, { type ReactNode } from 'react';
import { NavbarSecondaryMenuFiller } from '@docusaurus/theme-common';
import type { Props } from '@theme/DocSidebar';
import DocSidebarDesktop from '@theme/DocSidebar/Desktop';
import DocSidebarDesktopContent from '@theme/DocSidebar/Desktop/Content';
import { useChrome } from 'docusaurus-preset-spearmint/client';

export default function DocSidebar(props: Props): ReactNode {
  const { sidebar, path } = props;
  return (
    <>
      {useChrome().hasSidebar && <DocSidebarDesktop {...props} />}
      <NavbarSecondaryMenuFiller component={DocSidebarDesktopContent} props={{ sidebar, path }} />
    </>
  );
}
