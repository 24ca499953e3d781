import { findGlossaryPages } from '../../mdx/glossary/pages.js';
import type { SiteFeature } from '../../site/feature.js';

/** Warns when a project has both kinds of glossary. */
export const glossaryCheck: SiteFeature = {
  generate({ project }, { report }) {
    const { used, unused } = findGlossaryPages(project);
    if (!unused[0]) return;
    report({
      file: unused[0].file,
      line: 1,
      code: 'glossary',
      message: `The terms in the folder glossary/ are not linked, since ${used[0]?.file} exists too.`,
      fix: 'Keep every term in one of the two.',
    });
  },
};
