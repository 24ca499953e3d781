import { directionOf, languageTag } from '../../shared/language-tags.js';
import type { SiteFeature } from '../../site/feature.js';
import { defaultLanguage, findSections } from './alternates.js';
import { type Labels, readLabels } from './labels.js';
import { type PrefixTable, toPrefixTable } from './prefixes.js';

export interface SiteLanguages {
  /** The language of each path, as docs.json names it. */
  byPath: PrefixTable;
  languages: Record<string, { lang: string; dir: 'ltr' | 'rtl'; labels: Labels }>;
}

export const languagesFeature: SiteFeature = {
  async generate(site, output) {
    const languages: SiteLanguages['languages'] = {};
    for (const { label: language, at } of findSections(site.navigation, 'language')) {
      const tag = languageTag(language);
      if (tag) {
        const labels = await readLabels({ language, tag }, site.options.siteDir, output.report);
        languages[language] = { lang: tag, dir: directionOf(tag), labels };
      } else {
        output.report({
          ...site.project.locate([...at, 'language']),
          code: 'unknown-language',
          message: `${JSON.stringify(language)} is not a language code, so its pages keep the site's default "lang" attribute.`,
          fix: 'Use a code such as "en", "pt-BR" or "zh-Hans".',
        });
      }
    }

    const fallback = defaultLanguage(site);
    const ofPages = [...site.pages.values()].flatMap(({ path, language }) =>
      language ? [[path, language] as const] : [],
    );
    const byPath = fallback === undefined ? {} : toPrefixTable(new Map(ofPages), fallback);
    output.module('languages.json', JSON.stringify({ byPath, languages } satisfies SiteLanguages));
  },
};
