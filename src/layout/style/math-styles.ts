import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { SiteFeature } from '../../site/feature.js';

const FOLDER = 'assets/katex';
const require = createRequire(import.meta.url);

/** Publishes KaTeX's stylesheet and fonts, which only the pages with a formula ask for. */
export const mathStylesFeature: SiteFeature = {
  generate({ project, pages, baseUrl }, output) {
    const setting = project.config.styling?.latex;
    const isUsed = [...pages.values()].some(({ facts }) => facts.components.includes('Formula'));
    // KaTeX renames its CSS classes between versions. The version in the URL keeps a browser from
    // using a cached stylesheet of another version.
    const { version } = require('katex/package.json') as { version: string };
    const href = `${baseUrl}${FOLDER}/katex.min.css?v=${version}`;
    output.module('math.json', JSON.stringify({ stylesheet: setting === undefined ? href : null }));
    if (!(setting ?? isUsed)) return;
    if (setting) output.headTag({ tagName: 'link', attributes: { rel: 'stylesheet', href } });

    const stylesheet = require.resolve('katex/dist/katex.min.css');
    const fonts = path.join(path.dirname(stylesheet), 'fonts');
    output.publish(`${FOLDER}/katex.min.css`, { copyOf: stylesheet });
    for (const font of fs.readdirSync(fonts).filter((name) => name.endsWith('.woff2'))) {
      output.publish(`${FOLDER}/fonts/${font}`, { copyOf: path.join(fonts, font) });
    }
  },
};
