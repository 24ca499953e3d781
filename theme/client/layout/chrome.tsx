import React, { createContext, useContext, useMemo, type ReactNode } from 'react';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import type { Division, SiteChrome } from '../../../src/layout/data';
import { useDocsPosition } from './docs-position';
import { defaultTrail, type Level, levelsOf, trailTo } from './levels';

/** The chrome (navbar, banner, footer and navigation controls) that the current page shows. */
export interface Chrome
  extends Omit<SiteChrome, 'root'>, Pick<Division, 'navbar' | 'footer' | 'banner' | 'shortcuts'> {
  name: string;
  homeHref: string;
  levels: Level[];
  /** Whether a wide screen shows a sidebar beside the page. */
  hasSidebar: boolean;
}

const Context = createContext<Chrome | undefined>(undefined);

export function ChromeProvider({
  site,
  children,
}: {
  site: SiteChrome;
  children: ReactNode;
}): ReactNode {
  const { baseUrl, title } = useDocusaurusContext().siteConfig;
  const page = useDocsPosition();
  const chrome = useMemo<Chrome>(() => {
    const { root, name = title, ...settings } = site;
    const found = page?.sidebar === undefined ? undefined : trailTo(root, page.sidebar);
    const defaults = defaultTrail(root);
    const trail = found ?? defaults;
    const nearest = [...trail].reverse();
    const language = nearest.find((part) => part.kind === 'language' && !defaults.includes(part));
    const isBare = page?.mode === 'center' || page?.mode === 'custom' || site.theme === 'pip';
    return {
      ...settings,
      name,
      homeHref: site.logo.href ?? language?.href ?? baseUrl,
      levels: levelsOf({ trail, page: found && page, baseUrl, siteName: name }),
      navbar: nearest.find(({ navbar }) => navbar)?.navbar,
      footer: nearest.find(({ footer }) => footer)?.footer,
      banner: nearest.find(({ banner }) => banner)?.banner,
      shortcuts: nearest[0]?.shortcuts,
      hasSidebar: page?.sidebar !== undefined && !isBare,
    };
  }, [site, page, baseUrl, title]);
  return <Context.Provider value={chrome}>{children}</Context.Provider>;
}

export function useChrome(): Chrome {
  const chrome = useContext(Context);
  if (!chrome) throw new Error('useChrome() must be called inside @theme/Layout.');
  return chrome;
}
