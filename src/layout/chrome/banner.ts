import { hashOf } from '../../cache/hash.js';
import type { DocsConfig } from '../../project/config/schema.js';
import type { BannerData } from '../data.js';
import { parseInline } from '../inline-markdown.js';
import type { Source } from '../source.js';
import { fillVariables } from './fill-variables.js';

/** An `info` banner has the colour of the site's buttons. */
const TONES = { info: undefined, warning: '#fcd34d', success: '#15803d', critical: '#b91c1c' };

export function createBanner(
  { content, dismissible, id, type = 'info', color }: NonNullable<DocsConfig['banner']>,
  source: Source,
): BannerData {
  const resolveHref = (href: string): string => source.at('content').href(href);
  // Without an `id`, the text identifies the banner. Changing the text then shows the banner again
  // to readers who had dismissed it.
  const identity = hashOf(`${source.site.baseUrl}\n${id ?? content}`).slice(0, 12);
  return {
    content: parseInline(content, { resolveHref, allowsTags: true }),
    colors: fillVariables(color ?? TONES[type], source.at('color')),
    storageKey: dismissible ? `spearmint.banner.${identity}` : undefined,
  };
}
