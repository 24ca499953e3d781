import type { DocusaurusConfig } from '@docusaurus/types';
import type { DocsConfig } from '../../project/config/schema.js';

/** Sets what Docusaurus itself reads. The site's own settings stand where docs.json is silent. */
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
