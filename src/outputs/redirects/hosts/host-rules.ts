import type { Problem } from '../../../diagnostics/diagnostic.js';
import { decodeLeniently, isExternal } from '../../../shared/urls.js';
import { compileSource, type SourceToken } from '../pattern.js';
import type { LiteralRedirect, RedirectPlan } from '../plan.js';
import type { Redirect } from '../read-rules.js';

export interface HostPattern extends Redirect {
  /** The paths of the pages and files that the pattern matches. The host must still serve them. */
  spared: string[];
}

/** A plan as a host sees it: with `baseUrl` in every path. */
export interface HostRules {
  literals: LiteralRedirect[];
  patterns: HostPattern[];
}

export interface HostFile {
  content: string;
  /** Warnings about rules that exceed the host's limits. */
  problems: Problem[];
}

export function toHostRules(plan: RedirectPlan, served: Set<string>, baseUrl: string): HostRules {
  const base = baseUrl.slice(0, -1);
  const sourceOf = (path: string): string => decodeLeniently(base) + path;
  const destinationOf = (href: string): string => (isExternal(href) ? href : base + href);
  return {
    literals: plan.literals.map(({ from, to, permanent }) => ({
      from: sourceOf(from),
      to: destinationOf(to),
      permanent,
    })),
    patterns: plan.patterns.map(({ source, destination: [head, ...tail], permanent }) => {
      const match = compileSource(source);
      const [first = '', ...rest] = source;
      const start: SourceToken[] =
        typeof first === 'string' ? [sourceOf(first)] : [sourceOf(''), first];
      return {
        source: [...start, ...rest],
        destination: [destinationOf(String(head)), ...tail],
        permanent,
        spared: [...served].filter((path) => match(path)).map(sourceOf),
      };
    }),
  };
}
