import type { SiteFeature } from '../../site/feature.js';
import { locateFrontMatter } from '../../site/locate-front-matter.js';

const SIGN_IN = 'Put the site behind the access control of your host, or leave private pages out.';

/** The keys of docs.json that configure Mintlify's servers, with what to do without them. */
const HOSTED_KEYS = {
  assistant: 'Remove it. The page menu can open a page in ChatGPT or Claude.',
  auth: `Every page is public. ${SIGN_IN}`,
  feedback: 'Remove it. "footer.editUrl" adds a link for suggesting edits.',
  mcp: 'Remove it. Agents can read /llms.txt and the Markdown copy of each page.',
} as const;

function needsServers(subject: string): string {
  return `${subject} needs Mintlify's servers, and has no effect on a static site.`;
}

/** Warns of each setting that only the hosted platform can act on. */
export const hostedSettingsCheck: SiteFeature = {
  generate(site, { report }) {
    const { config, locate } = site.project;
    const code = 'no-effect';
    for (const [key, fix] of Object.entries(HOSTED_KEYS)) {
      if (key in config) report({ ...locate([key]), code, message: needsServers(`"${key}"`), fix });
    }

    for (const page of site.pages.values()) {
      const { groups, mode } = page.frontMatter;
      if (groups !== undefined) {
        report({
          ...locateFrontMatter(site, page, 'groups'),
          code: 'unprotected-page',
          message: `${needsServers(`"groups: ${JSON.stringify(groups)}"`)} Anyone can read this page.`,
          fix: `${SIGN_IN} "draft: true" leaves a page out.`,
        });
      }
      if (mode === 'assistant') {
        report({
          ...locateFrontMatter(site, page, 'mode'),
          code,
          message: needsServers('The chat of "mode: assistant"'),
          fix: 'Choose another mode.',
        });
      }
    }
  },
};
