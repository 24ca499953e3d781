import { isExternal } from '../../shared/urls.js';
import type { SiteOutput } from '../../site/feature.js';
import type { Site } from '../../site/site.js';
import { createRuleFinder } from './follow.js';
import { encodeHref, pathOf } from './href.js';
import type { WrittenRedirect } from './read-rules.js';

/**
 * The destination of each rule that leads to a fixed path on this site, unless that path is itself
 * redirected.
 */
function finalDestinations(rules: WrittenRedirect[]): Map<WrittenRedirect, string> {
  const find = createRuleFinder(rules);
  return new Map(
    rules
      .filter(({ destination }) => destination.every((token) => typeof token === 'string'))
      .map((rule) => [rule, rule.destination.join('')] as const)
      .filter(([, href]) => !isExternal(href) && !find(pathOf(href))),
  );
}

/** Passes the final destinations to the link check, which reports any that leads nowhere. */
export function checkDestinations(rules: WrittenRedirect[], site: Site, output: SiteOutput): void {
  for (const [{ destinationAt }, written] of finalDestinations(rules)) {
    output.link({ written, target: site.resolveLink(written), at: destinationAt });
  }
}

/**
 * Resolves each final destination the way a link in a page is resolved. For example, `/a.mdx`
 * becomes `/a`, since a host would not find the page under its file name.
 */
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
