import { isExternal } from '../../shared/urls.js';
import type { SiteOutput } from '../../site/feature.js';
import type { Site } from '../../site/site.js';
import { createRuleFinder } from './follow.js';
import { encodeHref, pathOf } from './href.js';
import type { WrittenRedirect } from './read-rules.js';

/** The destinations within the site that hold no parameter and end a chain. */
function finalDestinations(rules: WrittenRedirect[]): Map<WrittenRedirect, string> {
  const find = createRuleFinder(rules);
  return new Map(
    rules
      .filter(({ destination }) => destination.every((token) => typeof token === 'string'))
      .map((rule) => [rule, rule.destination.join('')] as const)
      .filter(([, href]) => !isExternal(href) && !find(pathOf(href))),
  );
}

/** Has each of them checked as a link. */
export function checkDestinations(rules: WrittenRedirect[], site: Site, output: SiteOutput): void {
  for (const [{ destinationAt }, written] of finalDestinations(rules)) {
    output.link({ written, target: site.resolveLink(written), at: destinationAt });
  }
}

/** Leads each of them where a link would, so that `/a.mdx` ends at `/a` on any host. */
export function settleDestinations(
  rules: WrittenRedirect[],
  site: Site,
  served: Set<string>,
): WrittenRedirect[] {
  const destinations = finalDestinations(rules);
  return rules.map((rule) => {
    const href = destinations.get(rule);
    const target = href && !served.has(pathOf(href)) ? site.resolveLink(href) : undefined;
    return target?.kind === 'page' ? { ...rule, destination: [encodeHref(target.href)] } : rule;
  });
}
