import { isExternal, percentEncodePath, splitUrl } from '../../shared/urls.js';
import { createRuleFinder } from './follow.js';
import { carryOver, pathOf } from './href.js';
import { fillDestination } from './pattern.js';
import type { Redirect } from './read-rules.js';

/**
 * Browsers give up after about this many redirects. The limit catches a pattern such as `/a/*` →
 * `/a/b/*`, which makes the path longer for ever and so never repeats one.
 */
const MOST_HOPS = 20;

export interface Trace<Found> {
  /** Where the request ends up, without `baseUrl`. */
  href: string;
  /** The paths on the way, the first included. */
  paths: string[];
  rules: Found[];
  loops: boolean;
}

/** Makes a function that follows redirects from a path to a page, a file or a dead end. */
export function createTracer<Found extends Redirect>(
  rules: Found[],
  isServed: (path: string) => boolean,
): (path: string) => Trace<Found> {
  const find = createRuleFinder(rules);
  return (start) => {
    const trace: Trace<Found> = {
      href: percentEncodePath(start),
      paths: [],
      rules: [],
      loops: false,
    };
    let patternHops = 0;
    while (!isExternal(trace.href)) {
      const path = pathOf(trace.href);
      const found = isServed(path) ? undefined : find(path);
      trace.loops = trace.paths.includes(path) || patternHops > MOST_HOPS;
      trace.paths.push(path);
      if (!found || trace.loops) break;
      const next = fillDestination(found.rule.destination, found.values.map(percentEncodePath));
      trace.href = carryOver(next, splitUrl(trace.href));
      trace.rules.push(found.rule);
      if (found.values.length > 0) patternHops += 1;
    }
    return trace;
  };
}
