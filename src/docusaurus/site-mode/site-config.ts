import type { DocusaurusConfig } from '@docusaurus/types';
import type { DocsConfig } from '../../project/config/schema.js';

/**
 * Copies to Docusaurus's config the settings of docs.json that Docusaurus itself acts on. Where
 * docs.json has no value, the site's own is kept.
 */
export function configureSite(
  { name, favicon, appearance, search }: DocsConfig,
  site: DocusaurusConfig,
): void {
  const { themeConfig } = site;
  const algolia = themeConfig.algolia as object | undefined;
  const placeholder = search?.prompt;
  const own = themeConfig.colorMode as object | undefined;
  const mode = appearance?.default ?? (own ? undefined : 'system');
  if (name) site.title = name;
  if (favicon) site.favicon = undefined;
  site.themeConfig = {
    tableOfContents: { maxHeadingLevel: 4 },
    ...themeConfig,
    ...(algolia && placeholder && { algolia: { placeholder, ...algolia } }),
    colorMode: {
      ...own,
      ...(mode && {
        defaultMode: mode === 'dark' ? 'dark' : 'light',
        respectPrefersColorScheme: mode === 'system',
      }),
      ...(appearance?.strict !== undefined && { disableSwitch: appearance.strict }),
    },
  };
}
