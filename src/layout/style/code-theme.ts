import { generatedCodeFiles } from '../../code/generated-files.js';
import type { SiteFeature } from '../../site/feature.js';

/** Gives the theme the colours and settings of code blocks. */
export const codeThemeFeature: SiteFeature = {
  generate({ code, options, project }, output) {
    const files = generatedCodeFiles(code, options, project);
    for (const [name, content] of Object.entries(files)) output.module(name, content);
  },
};
