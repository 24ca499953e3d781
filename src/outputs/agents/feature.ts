import type { SiteFeature } from '../../site/feature.js';
import { companionPath } from '../../site/site-urls.js';
import { findStaticFile, publishUnlessOwn } from '../own-files.js';
import { renderLlmsFull, renderLlmsIndex } from './llms.js';
import { instructionsOf, renderPageMarkdown } from './page-markdown.js';

export const agentsFeature: SiteFeature = {
  generate(site, output) {
    const indexes = { 'llms.txt': renderLlmsIndex, 'llms-full.txt': renderLlmsFull };
    for (const [name, render] of Object.entries(indexes)) {
      const file = publishUnlessOwn(site, output, name, () => render(site));
      publishUnlessOwn(site, output, `.well-known/${name}`, file);
    }

    const instructions = instructionsOf(site);
    for (const page of site.pages.values()) {
      const render = (): string => renderPageMarkdown(page, instructions);
      const name = companionPath(page.path, 'md').slice(1);
      // `guides/index` is at /guides and at /guides/, so it answers to both names.
      const names = new Set([name, page.id.endsWith('/index') ? `${page.id}.md` : name]);
      // A .md file of the project by such a name is this page's source, not a copy of its own.
      for (const one of names) if (!findStaticFile(site, one)) output.publish(one, render);
    }
  },
};
