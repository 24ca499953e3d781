import { decodeLeniently, isExternal } from '../../shared/urls.js';
import { type DestinationToken, parametersOf } from './pattern.js';
import type { Redirect } from './read-rules.js';

function prefixOf({ source }: Redirect): string {
  const [first, second] = source;
  const text = typeof first === 'string' ? first : '';
  const next = typeof first === 'string' ? second : first;
  return typeof next === 'object' && next.kind === 'segments' ? `${text}/` : text;
}

/**
 * Shortens a chain of patterns, so that a visitor is redirected once: `/a/:x*` → `/b/:x*` and
 * `/b/:y*` → `/c/:y*` give `/a/:x*` → `/c/:x*`. This is correct only if the second rule handles
 * every path under `/b/`. So if a page, a file or another rule is also under `/b/`, the rule is
 * returned unchanged, and the visitor follows the redirects one by one.
 */
export function collapsePattern<Found extends Redirect>(
  rule: Found,
  rules: Found[],
  servedPaths: string[],
): Found {
  const [head, parameter, ...tail] = rule.destination;
  if (typeof head !== 'string' || typeof parameter !== 'number' || tail.length > 0) return rule;
  if (isExternal(head) || /[?#]/.test(head)) return rule;

  const landing = decodeLeniently(head);
  const overlapping = rules.filter((other) => {
    const prefix = prefixOf(other);
    const isPattern = parametersOf(other.source).length > 0;
    return prefix.startsWith(landing) || (isPattern && landing.startsWith(prefix));
  });
  const [next] = overlapping;
  if (!next || overlapping.length > 1 || prefixOf(next) !== landing) return rule;
  const [, wildcard, ...more] = next.source;
  const takesAll = typeof wildcard === 'object' && wildcard.kind !== 'segment' && more.length === 0;
  if (!takesAll || servedPaths.some((path) => path.startsWith(landing))) return rule;

  const destination = next.destination.map((token): DestinationToken =>
    typeof token === 'number' ? parameter : token,
  );
  const joined = { ...rule, destination, permanent: rule.permanent && next.permanent };
  const others = rules.filter((other) => other !== next);
  return collapsePattern(joined, others, servedPaths);
}
