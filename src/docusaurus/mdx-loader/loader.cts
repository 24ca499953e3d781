import type { WrappedLoaderOptions } from './wrap-rules.js';
import type { LoaderContext } from './bundler.js';

// A bundler loads this file by its path, apart from the rest of the package. So it only calls back
// into the plugin, which holds the state.
export = function spearmintMdxLoader(
  this: LoaderContext & { getOptions(): WrappedLoaderOptions },
  source: string,
): Promise<string> {
  return this.getOptions().load(this, source);
};
