import path from 'node:path';
import { messageOf } from '../../diagnostics/error.js';
import type { SiteFeature } from '../../site/feature.js';
import type { Environment } from '../../site/site.js';
import { searchDocuments } from './documents.js';
import { createScopes } from './scopes.js';
import { writeIndex } from './write-index.js';

export interface SearchSettings {
  prompt?: string;
  /** The versions that a search covers on a page that belongs to none. */
  versions: string[];
}

/** Whether the built-in search is on. By default it is, unless the site has another search. */
export function usesBuiltInSearch({ options, otherSearch }: Environment): boolean {
  return options.search ?? otherSearch === undefined;
}

export const searchFeature: SiteFeature = {
  generate(site, output) {
    const prompt = site.project.config.search?.prompt;
    if (!usesBuiltInSearch(site)) {
      const other = site.otherSearch;
      if (prompt === undefined || other === 'Algolia') return;
      output.report({
        ...site.project.locate(['search', 'prompt']),
        code: 'no-effect',
        message: `"search.prompt" has no effect, as ${other ? `${other} gives the site its search` : 'the option "search" is false'}.`,
        fix: 'Remove it.',
      });
      return;
    }
    const scopes = createScopes(site);
    const settings: SearchSettings = { prompt, versions: scopes.visibleFrom() };
    output.module('search.json', JSON.stringify(settings));
    for (const page of site.pages.values()) {
      const versions = scopes.visibleFrom(page).join(' ');
      if (versions !== settings.versions.join(' '))
        output.pageData(page, 'searchVersions', versions);
    }
  },

  async afterBuild(site, outDir, report) {
    if (!usesBuiltInSearch(site)) return;
    try {
      await writeIndex(searchDocuments(site, outDir), path.join(outDir, 'pagefind'));
    } catch (error) {
      report({
        file: site.options.configFile,
        code: 'search-index',
        message: `Pagefind could not index the site, so search will find nothing: ${messageOf(error)}`,
        fix: 'Reinstall without omitting optional dependencies (the Pagefind binary is one), or set the option "search" to false.',
      });
    }
  },
};
