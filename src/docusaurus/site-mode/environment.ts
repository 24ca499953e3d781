import fs from 'node:fs';
import path from 'node:path';
import type { DocusaurusConfig, LoadContext } from '@docusaurus/types';
import type { ResolvedOptions } from '../../options/options.js';
import { isDevServer } from '../../shared/is-dev-server.js';
import type { Environment } from '../../site/site.js';
import { findOtherSearch } from './other-search.js';

const PAGE_FILE = /(?:(?:^|\/)index)?\.(?:[jt]sx?|mdx?)$/;

/** The addresses of the site's own React pages, blog and further content plugins. */
export function findOtherRoutes(
  { siteDir, classic }: ResolvedOptions,
  plugins: DocusaurusConfig['plugins'] = [],
): string[] {
  const folder = path.join(siteDir, 'src', 'pages');
  const hasPages = classic?.pages !== false && fs.existsSync(folder);
  const pages = (hasPages ? fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [])
    .map((file) => file.split(path.sep).join('/'))
    .filter((file) => PAGE_FILE.test(file) && !/(^|\/)_/.test(file))
    .map((file) => file.replace(PAGE_FILE, ''));
  const blog = classic?.blog ? [classic.blog.routeBasePath ?? 'blog'] : [];
  const others = plugins.flatMap((plugin) =>
    Array.isArray(plugin) ? (plugin[1].routeBasePath ?? []) : [],
  );
  return [...pages, ...blog, ...others].map((route) => `/${String(route).replace(/^\/|\/$/g, '')}`);
}

export function environmentOf(context: LoadContext, options: ResolvedOptions): Environment {
  const { siteConfig, siteDir, baseUrl, outDir } = context;
  return {
    options,
    url: siteConfig.url.replace(/\/$/, ''),
    baseUrl,
    trailingSlash: siteConfig.trailingSlash,
    isDev: isDevServer(),
    staticDirectories: siteConfig.staticDirectories.map((folder) => path.resolve(siteDir, folder)),
    otherRoutes: findOtherRoutes(options, siteConfig.plugins),
    otherSearch: findOtherSearch(siteConfig),
    conventions: siteConfig.themeConfig.prism as Environment['conventions'],
    outDir,
  };
}
