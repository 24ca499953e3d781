import fs from 'node:fs';
import path from 'node:path';
import type { LoadContext, Plugin } from '@docusaurus/types';
import {
  copyLibrary,
  entryOf,
  findElk,
  findMermaid,
  type MermaidPaths,
} from '../mdx/mermaid-libraries.js';

// The theme's `Mermaid` writes this attribute. A minifier may drop its quotes.
const RE_DIAGRAM = /<[^<>]+ data-mermaid="?(default|elk)\b/g;

/**
 * In the server's bundle, Babel turns the import of Mermaid into a `require` of an unknown path.
 * The bundler warns of it, though it never runs there.
 */
const SERVER_IMPORT_WARNING = {
  module: /Mermaid[\\/]draw\.[jt]s$/,
  message: /Critical dependency/,
};

/**
 * The diagram layouts that the site uses. They are read from the built HTML, because a page that
 * came from a cache was never seen by a transform.
 */
function layoutsIn(outDir: string): Set<string | undefined> {
  const layouts = new Set<string | undefined>();
  for (const entry of fs.readdirSync(outDir, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(outDir, entry);
    if (!entry.endsWith('.html') || !fs.statSync(file).isFile()) continue;
    const html = fs.readFileSync(file);
    if (!html.includes('data-mermaid=')) continue;
    for (const [, layout] of html.toString().matchAll(RE_DIAGRAM)) layouts.add(layout);
  }
  return layouts;
}

/**
 * Serves Mermaid's own browser build from the site. Bundling it would add seconds to every build,
 * with or without a diagram.
 */
export function createMermaidPlugin(context: LoadContext): Plugin {
  const mermaid = findMermaid(context.siteDir);
  const elk = findElk();
  return {
    name: 'spearmint-mermaid',
    contentLoaded({ actions }) {
      const paths: MermaidPaths = { mermaid: entryOf(mermaid), elk: elk && entryOf(elk) };
      actions.setGlobalData(paths);
    },
    configureWebpack(config, isServer) {
      if (isServer) return { ignoreWarnings: [SERVER_IMPORT_WARNING] };
      if (config.mode !== 'development') return undefined;
      const directory = path.join(context.generatedFilesDir, 'spearmint-mermaid');
      for (const library of [mermaid, elk]) if (library) copyLibrary(library, directory);
      const served = { directory, publicPath: context.baseUrl, watch: false };
      return { devServer: { static: [served] } } as typeof config;
    },
    postBuild({ outDir }) {
      const layouts = layoutsIn(outDir);
      if (layouts.size > 0) copyLibrary(mermaid, outDir);
      if (elk && layouts.has('elk')) copyLibrary(elk, outDir);
    },
  };
}
