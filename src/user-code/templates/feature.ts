import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { SiteFeature } from '../../site/feature.js';
import type { Site, SitePage } from '../../site/site.js';
import { findComponentFiles } from '../component-files.js';
import { createManifest, describePage, type FirstPages, MANIFEST_MODULE } from './manifest.js';
import type { TemplatePageData } from './types.js';

/** The names by which a page opts out of its folder's template. */
const STANDARD_LAYOUT = ['standard', 'default'];

function missingTemplate(page: SitePage, name: string, names: string[], site: Site): Diagnostic {
  const { project } = site;
  const lines = (project.readText(page.file) ?? '').split('\n');
  const index = lines.findIndex((line) => /^template\s*:/.test(line) && line.includes(name));
  const origin = index < 0 ? ", which this page's folder or navigation entry names," : '';
  const fallback = project.files.includes(`templates/${name}.astro`)
    ? `Port templates/${name}.astro to templates/${name}.tsx.`
    : didYouMean(name, names, `Add templates/${name}.tsx, or write \`template: standard\`.`);
  return {
    file: page.file,
    line: Math.max(index, 0) + 1,
    code: 'missing-template',
    message: `The template "${name}"${origin} does not exist, so the page has the standard layout.`,
    fix: fallback,
  };
}

export const templatesFeature: SiteFeature = {
  generate(site, output) {
    const { templates } = findComponentFiles(site.project);
    const firstPages: FirstPages = new Map();
    for (const page of site.pages.values()) {
      const name = page.frontMatter.template;
      if (name && templates.has(name)) {
        const data: TemplatePageData = {
          entry: describePage(page, site, firstPages),
          ...page.templateInput,
        };
        output.pageData(page, 'template', data);
      } else if (name && !STANDARD_LAYOUT.includes(name)) {
        output.report(missingTemplate(page, name, [...templates.keys()], site));
      }
    }
    if (templates.size > 0)
      output.module(MANIFEST_MODULE, JSON.stringify(createManifest(site, firstPages)));
  },
};
