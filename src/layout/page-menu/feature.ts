import type { ContextualSettings } from '../../project/config/outputs-schema.js';
import { withoutCredentials } from '../../shared/urls.js';
import type { SiteFeature } from '../../site/feature.js';
import { locateFrontMatter } from '../../site/locate-front-matter.js';
import { feedPath, sitePathname } from '../../site/site-urls.js';
import type { Site, SitePage } from '../../site/site.js';
import { buildMenu } from './build-menu.js';
import type { PageMenuData } from './menu-data.js';

const DEFAULT_OPTIONS: ContextualSettings['options'] = [
  'copy',
  'copy-url',
  'view',
  'chatgpt',
  'claude',
];

/** The address of the spec that an API page documents. */
function specOf(site: Site, page: SitePage): string | undefined {
  const source = page.api?.endpoint?.spec;
  if (source === undefined) return undefined;
  if (/^https?:/.test(source)) return withoutCredentials(source);
  return site.project.assets.has(source) ? sitePathname(site, source) : undefined;
}

export const menuFeature: SiteFeature = {
  generate(site, output) {
    const { config, rules, locate } = site.project;
    const defaults = rules.showsPageMenuByDefault ? { options: DEFAULT_OPTIONS } : {};
    const { menu, icons } = buildMenu(
      { ...defaults, ...config.contextual },
      site,
      (problem, index) =>
        output.report({ ...problem, ...locate(['contextual', 'options', index]) }),
    );
    output.module('page-menu.json', JSON.stringify(menu));
    output.module('page-menu-icons.json', JSON.stringify(icons));

    for (const page of site.pages.values()) {
      const { contextual, rss } = page.frontMatter;
      const own =
        contextual &&
        buildMenu({ ...defaults, ...config.contextual, ...contextual }, site, (problem) =>
          output.report({ ...problem, ...locateFrontMatter(site, page, 'contextual') }),
        );
      const offersSpec = (own?.menu ?? menu).entries.some(({ kind }) => kind === 'download-spec');
      const feed = rss ? feedPath(page) : undefined;
      const data: PageMenuData = {
        ...own,
        spec: offersSpec ? specOf(site, page) : undefined,
        feed: feed && sitePathname(site, feed),
      };
      if (Object.values(data).some(Boolean)) output.pageData(page, 'menu', data);
    }
  },
};
