import type { Plugin } from '@docusaurus/types';

const RE_API_MODULE =
  /[\\/](Spearmint[\\/]Api\w+|lib[\\/]theme[\\/]client[\\/]api|lib[\\/]src[\\/]api)[\\/].*\.[jt]sx?$|[\\/]api-files\.js$/;

/**
 * Docusaurus copies a module into every page that imports it or, once half of the pages do, into
 * a chunk that all of them load. This keeps the API components in chunks of their own.
 */
export function apiChunkPlugin(): Plugin {
  const api = { test: RE_API_MODULE, minChunks: 2, minSize: 0, priority: 45 };
  return {
    name: 'spearmint-api-chunk',
    configureWebpack: (_config, isServer) =>
      isServer ? {} : { optimization: { splitChunks: { cacheGroups: { api } } } },
  };
}
