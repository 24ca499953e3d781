import fs from 'node:fs';
import type { LoadContext, Plugin, PluginModule } from '@docusaurus/types';
import { CODE_COMPONENT_NAMES } from '../code/names.js';
import { COMPONENT_NAMES } from '../mdx/components/names.js';
import { keepNativeCss } from './native-css.js';
import { compiledThemePath, generatedFolder, sourceThemePath } from './paths.js';

/**
 * Gives the theme's components one shared chunk. Docusaurus would copy them into the chunk of each
 * kind of page that renders MDX, including the 404 page.
 */
const components = { test: /[\\/]lib[\\/]theme[\\/]/, minChunks: 2, priority: 41 };

/** A theme made of one folder of `theme/`. `name` is what `docusaurus swizzle` takes. */
export function createTheme(name: string, folder: string, extra?: Partial<Plugin>): PluginModule {
  return () => ({
    name,
    getThemePath: () => compiledThemePath(folder),
    getTypeScriptThemePath: () => sourceThemePath(folder),
    ...extra,
  });
}

/** The components whose props are those of a documented tag, and so are safe to swizzle. */
function getSwizzleComponentList(): string[] {
  return [...COMPONENT_NAMES, ...CODE_COMPONENT_NAMES]
    .map((name) => `Spearmint/${name}`)
    .filter((name) => fs.existsSync(compiledThemePath('content', name)));
}

/** The components and code blocks, which both modes have. */
export function createContentTheme(context: LoadContext): PluginModule {
  const theme = createTheme('docusaurus-preset-spearmint', 'content', {
    getClientModules: () => [compiledThemePath('tokens.css')],
    // `future.v4` puts Infima in a cascade layer. In a site with no browser list,
    // postcss-preset-env imitates layers by raising specificity, one file at a time. Infima's rules
    // would then win over ours and the site's own.
    configurePostCss: keepNativeCss('cascade-layers'),
    configureWebpack: (_config, isServer) => ({
      ...(!isServer && { optimization: { splitChunks: { cacheGroups: { components } } } }),
      resolve: {
        alias: {
          '@spearmint/generated': generatedFolder(context),
          'docusaurus-preset-spearmint/client$': compiledThemePath('client', 'index.js'),
        },
      },
    }),
  });
  return Object.assign(theme, { getSwizzleComponentList });
}
