import type { PluginModule } from '@docusaurus/types';
import { createTheme } from '../../themes.js';

export const searchTheme: PluginModule = createTheme('spearmint-search', 'search', {
  // In the server's bundle, Babel turns the import of Pagefind into a `require` of an unknown path.
  // The bundler warns of it, though it never runs there.
  configureWebpack: (_, isServer) =>
    isServer ? { ignoreWarnings: [{ module: /SearchDialog[\\/]pagefind/ }] } : {},
});
