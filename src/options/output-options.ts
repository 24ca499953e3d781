import { z } from 'zod';

/** The preset's options for what is written beside the pages. */
export interface OutputOptions {
  /** Draw a social card for each page. Default: when docs.json has `thumbnails`. */
  socialCards?: boolean;
  /** Index the site with Pagefind. Default: unless the site has Algolia or another search theme. */
  search?: boolean;
  /**
   * Write a small page for each literal redirect, for hosts that read no rules. Default: true, but
   * false in a build on Netlify, where a file wins over a rule.
   */
  redirectPages?: boolean;
}

export const outputOptionsShape = {
  socialCards: z.boolean().optional(),
  search: z.boolean().optional(),
  redirectPages: z.boolean().optional(),
};
