import type { Problem } from '../../../diagnostics/diagnostic.js';
import { percentEncodePath } from '../../../shared/urls.js';
import { escapeRegExp, parametersOf } from '../pattern.js';
import type { HostFile, HostPattern, HostRules } from './host-rules.js';

const LIMITS = { rules: 2048, length: 4096 };

interface VercelRedirect {
  source: string;
  destination: string;
  permanent: boolean;
}

/**
 * Vercel reads sources and destinations as path-to-regexp patterns, so literal text in either has
 * to be escaped.
 */
function sourceText(text: string): string {
  return percentEncodePath(text).replace(/[:()*+]/g, '\\$&');
}

function destinationText(encoded: string): string {
  return encoded.replace(
    /^(?:[a-z]+:)?\/\/[^/]*|^mailto:|([:()*+$])/gi,
    (whole, character?: string) =>
      character ? `%${character.charCodeAt(0).toString(16).toUpperCase()}` : whole,
  );
}

/**
 * A negative lookahead that keeps a pattern's first parameter from matching existing pages and
 * files. It is needed because Vercel applies redirects before it looks for a file.
 */
function refusal({ source: [head], spared }: HostPattern, skipped: number): string {
  const rests = spared
    .map((path) => path.slice(String(head).length + skipped))
    .map((rest) => escapeRegExp(percentEncodePath(rest)));
  return rests.length > 0 ? `(?!(?:${rests.join('|')})/?$)` : '';
}

function patternRule(pattern: HostPattern): VercelRedirect {
  const parameters = parametersOf(pattern.source);
  const source = pattern.source.map((token, position) => {
    if (typeof token === 'string') return sourceText(token);
    const index = parameters.indexOf(token);
    const name = `:p${index + 1}`;
    const guard = index === 0 ? refusal(pattern, token.kind === 'segments' ? 1 : 0) : '';
    if (token.kind === 'segment') return `${name}(${guard}[^/]+)`;
    if (token.kind === 'rest') return `${name}(${guard}.*)`;
    // In `/a/:rest*` the parameter can be required, because `/a` itself either is a page or has a
    // literal rule of its own (see `barePath` in plan.ts).
    const isOptional = index > 0 || position < pattern.source.length - 1;
    return `/${name}(${guard}.+)${isOptional ? '?' : ''}`;
  });
  const destination = pattern.destination.map((token, position) => {
    if (typeof token === 'string') return destinationText(token);
    const isFollowed = /^\w/.test(String(pattern.destination[position + 1] ?? ''));
    return isFollowed ? `{:p${token + 1}}` : `:p${token + 1}`;
  });
  return {
    source: source.join(''),
    destination: destination.join(''),
    permanent: pattern.permanent,
  };
}

/** Renders `vercel.json`. `own` is the site's own `vercel.json`, if any, which is merged in. */
export function renderVercelConfig(
  { literals, patterns }: HostRules,
  own: { redirects?: unknown[] } = {},
): HostFile {
  const fits = (rule: VercelRedirect): boolean =>
    Math.max(rule.source.length, rule.destination.length) <= LIMITS.length;
  const ownRules = own.redirects ?? [];
  const patternRules = patterns.map(patternRule).filter(fits);
  const literalRules = literals
    .map(({ from, to, permanent }) => ({
      source: sourceText(from),
      destination: destinationText(to),
      permanent,
    }))
    .filter(fits);
  // Vercel refuses a deployment that exceeds its limits. Literal rules are dropped first, because
  // each also has a small HTML page that redirects.
  const room = Math.max(0, LIMITS.rules - ownRules.length - patternRules.length);
  const generated = [...literalRules.slice(0, room), ...patternRules];
  const redirects = [...ownRules, ...generated].slice(0, LIMITS.rules);
  const leftOut = ownRules.length + literals.length + patterns.length - redirects.length;
  const config = { $schema: 'https://openapi.vercel.sh/vercel.json', ...own, redirects };
  const problem: Problem = {
    code: 'redirect-limit',
    message: `vercel.json leaves out ${leftOut} of the redirects: Vercel allows ${LIMITS.rules}, each of up to ${LIMITS.length} characters. On Vercel, those left out happen in the browser instead.`,
    fix: 'Replace runs of similar redirects with one pattern, and avoid patterns that match existing pages, as each such page makes the rule longer.',
  };
  return {
    content: `${JSON.stringify(config, null, 2)}\n`,
    problems: leftOut > 0 ? [problem] : [],
  };
}
