import { createRequire } from 'node:module';
import type { Plugin } from '@docusaurus/types';

const require = createRequire(import.meta.url);

/**
 * Docusaurus gives postcss-preset-env to postcss-loader by name, and the loader then sets it up
 * again for each of the theme's hundred or more stylesheets. This plugin sets it up once. List it
 * last, after the plugins that change postcss-preset-env's options.
 */
export function sharedPostCssPlugin(): Plugin {
  return {
    name: 'spearmint-shared-postcss',
    configurePostCss: (options) => ({
      ...options,
      plugins: options.plugins.map((plugin) => {
        const [name, settings] = Array.isArray(plugin) ? (plugin as unknown[]) : [];
        if (typeof name !== 'string' || !name.includes('postcss-preset-env')) return plugin;
        return (require(name) as (settings: unknown) => unknown)(settings);
      }),
    }),
  };
}
