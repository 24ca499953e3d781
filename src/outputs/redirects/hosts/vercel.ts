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

/** Sources and destinations are both read as path-to-regexp patterns. */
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

/** Vercel redirects before it looks for a file, so the first parameter must refuse those paths. */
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
    // At the end of a literal prefix, the bare path has a rule of its own, or is a page.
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

/** `vercel.json`. `own` is the one that the site publishes itself, if any. */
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
  // Vercel refuses a deployment that is over its limits. Literal rules are cut: they have pages.
  const room = Math.max(0, LIMITS.rules - ownRules.length - patternRules.length);
  const generated = [...literalRules.slice(0, room), ...patternRules];
  const redirects = [...ownRules, ...generated].slice(0, LIMITS.rules);
  const leftOut = ownRules.length + literals.length + patterns.length - redirects.length;
  const config = { $schema: 'https://openapi.vercel.sh/vercel.json', ...own, redirects };
  const problem: Problem = {
    code: 'redirect-limit',
    message: `vercel.json leaves out ${leftOut} of the redirects: Vercel allows ${LIMITS.rules}, each of up to ${LIMITS.length} characters. There, they redirect in the browser.`,
    fix: 'Replace runs of similar redirects with one pattern, and keep patterns away from existing pages.',
  };
  return {
    content: `${JSON.stringify(config, null, 2)}\n`,
    problems: leftOut > 0 ? [problem] : [],
  };
}
