import type { Page, Project } from '../../project/project.js';

export type GlossaryPage = Pick<Page, 'id' | 'path' | 'file' | 'title' | 'frontMatter' | 'body'>;

export const GLOSSARY_ID = 'glossary';

/** The single page `glossary`, or else the pages of the folder `glossary/`, one for each term. */
export function findGlossaryPages({ pages, rules }: Project): {
  used: GlossaryPage[];
  unused: GlossaryPage[];
} {
  if (!rules.linksGlossaryTerms) return { used: [], unused: [] };
  const single = pages.get(GLOSSARY_ID);
  const inFolder = [...pages.values()].filter(
    ({ id }) => id.startsWith(`${GLOSSARY_ID}/`) && id !== `${GLOSSARY_ID}/index`,
  );
  return single ? { used: [single], unused: inFolder } : { used: inFolder, unused: [] };
}
