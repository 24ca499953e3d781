import type { DocsConfig } from '../../project/config/schema.js';
import {
  compileSource,
  type DestinationToken,
  fillDestination,
  normalizePath,
  parametersOf,
  parseDestination,
  parseSource,
  type SourceToken,
} from './pattern.js';

export interface Rule {
  source: SourceToken[];
  destination: DestinationToken[];
}

export interface RuleMatch<Found extends Rule> {
  rule: Found;
  values: string[];
}

/** The one path that a rule matches, if it has no parameter. */
export function literalSource({ source }: Rule): string | undefined {
  return parametersOf(source).length === 0 ? source.join('') : undefined;
}

/** Names the part of a source that makes it unusable, such as "a host name". Undefined if none. */
export function sourceFault(source: string): string | undefined {
  if (/^(?:[a-z]+:)?\/\//i.test(source)) return 'a host name';
  if (/[?#]/.test(source)) return 'a query or a fragment, which redirects do not see';
  if (/:[A-Za-z_]\w*\((?!\.[*+]\))/.test(source)) return 'a regular expression';
  const text = parseSource(source).map((token) => (typeof token === 'string' ? token : '_'));
  if (/[\p{Cc}\p{Cs}]/u.test(text.join(''))) return 'a control character';
  if (/[/\\]\.\.?(?:[/\\]|$)/.test(text.join(''))) return 'a "." or ".." segment';
  return undefined;
}

export function parseRule(redirect: { source: string; destination: string }): Rule {
  const source = parseSource(redirect.source);
  return { source, destination: parseDestination(redirect.destination, source) };
}

/** Makes a function that finds the first rule that matches a decoded path. */
export function createRuleFinder<Found extends Rule>(
  rules: Found[],
): (path: string) => RuleMatch<Found> | undefined {
  const literals = new Map<string, number>();
  const patterns: { rule: Found; index: number; match: ReturnType<typeof compileSource> }[] = [];
  rules.forEach((rule, index) => {
    const literal = literalSource(rule);
    if (literal === undefined) patterns.push({ rule, index, match: compileSource(rule.source) });
    else if (!literals.has(literal)) literals.set(literal, index);
  });
  return (written) => {
    const path = normalizePath(written);
    const literalIndex = literals.get(path) ?? Infinity;
    for (const { rule, index, match } of patterns) {
      if (index > literalIndex) break;
      const values = match(path);
      if (values) return { rule, values };
    }
    const rule = rules[literalIndex];
    return rule && { rule, values: [] };
  };
}

/** Makes a function that gives the destination of the first redirect matching a decoded path. */
export function createRedirectMatcher(
  redirects: DocsConfig['redirects'] = [],
): (path: string) => string | undefined {
  const find = createRuleFinder(
    redirects.filter(({ source }) => !sourceFault(source)).map(parseRule),
  );
  return (path) => {
    const found = find(path);
    return found && fillDestination(found.rule.destination, found.values);
  };
}
