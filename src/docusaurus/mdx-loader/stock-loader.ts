import { createRequire } from 'node:module';
import type { PluggableList } from 'unified';
import type { LoaderContext, LoaderItem } from './bundler.js';

interface StockOptions {
  remarkPlugins?: PluggableList;
  rehypePlugins?: PluggableList;
  dependencies?: string[];
  processors?: unknown;
  crossCompilerCache?: unknown;
}

export interface StockLoader {
  /** The files on which every result of this loader depends. */
  dependencies: string[];
  compile(loader: LoaderContext, source: string): Promise<string>;
}

/** Docusaurus's MDX loader as a function, with more plugins after the site's own. */
export function extendStockLoader(
  item: Required<LoaderItem>,
  extra: { remarkPlugins: PluggableList; rehypePlugins: PluggableList },
): StockLoader {
  // Two of Docusaurus's options are dropped. Its ready-made `processors` lack our plugins. Its
  // `crossCompilerCache` makes the server build wait forever for a file that the client build took
  // from the persistent cache.
  const { processors, crossCompilerCache, dependencies, ...stock } = item.options as StockOptions;
  const options = {
    ...stock,
    remarkPlugins: [...(stock.remarkPlugins ?? []), ...extra.remarkPlugins],
    rehypePlugins: [...(stock.rehypePlugins ?? []), ...extra.rehypePlugins],
  };
  const { default: mdxLoader } = createRequire(import.meta.url)(item.loader) as {
    default: (this: unknown, source: string) => Promise<void>;
  };
  return {
    dependencies: dependencies ?? [],
    compile: ({ resource, resourcePath }, source) =>
      new Promise((resolve, reject) => {
        const context = {
          resource,
          resourcePath,
          // Docusaurus's loader emits linked images only for the client build, and this one result
          // is used by both builds.
          _compiler: { name: 'client' },
          getOptions: () => options,
          async: () => (error: Error | null, code: string) =>
            error ? reject(error) : resolve(code),
        };
        mdxLoader.call(context, source).catch(reject);
      }),
  };
}
