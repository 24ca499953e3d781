import type { Problem } from '../../../diagnostics/diagnostic.js';
import { percentEncodePath } from '../../../shared/urls.js';
import { parametersOf } from '../pattern.js';
import type { HostFile, HostPattern, HostRules } from './host-rules.js';

/** Cloudflare's limits. Netlify has none that a docs site meets. */
const LIMITS = { static: 2000, dynamic: 100, lineLength: 1000 };

/** Uses 301 and 302, because Netlify does not document support for 307 and 308. */
function statusOf(permanent: boolean): number {
  return permanent ? 301 : 302;
}

/** Encodes `:` and `*`, which the hosts would read as a placeholder and a splat (wildcard). */
function asText(encoded: string): string {
  return encoded.replace(/(?<!^mailto):(?=[A-Za-z])/g, '%3A').replaceAll('*', '%2A');
}

/**
 * The line for a pattern, or undefined if Netlify and Cloudflare would not both understand it. Each
 * placeholder must fill a whole segment, and a splat may come only at the end.
 */
function patternLine({ source, destination, permanent }: HostPattern): string | undefined {
  // The numbers are padded to two digits, because Cloudflare would replace `:p1` inside `:p10`.
  const names = parametersOf(source).map(({ kind }, index) =>
    kind === 'segment' ? `:p${String(index + 1).padStart(2, '0')}` : ':splat',
  );
  const unused = [...names];
  const from = source
    .map((token) => {
      if (typeof token === 'string') return asText(percentEncodePath(token));
      const name = unused.shift();
      return { segment: `${name}\0`, segments: '/*', rest: '*' }[token.kind];
    })
    .join('');
  if (/\*.|[^/]:|\0[^/]/.test(from)) return undefined;
  const to = destination.map((token) => (typeof token === 'string' ? asText(token) : names[token]));
  return `${from.replaceAll('\0', '')} ${to.join('')} ${statusOf(permanent)}`;
}

/**
 * Rules that keep a page or a file reachable. Cloudflare applies a redirect even where a file
 * exists, unless an earlier rule rewrites that path to itself with status 200.
 */
function sparingLines(path: string): string[] {
  const encoded = asText(percentEncodePath(path));
  const forms = /\.(?:[a-z]\w*)$|\/$/i.test(path) ? [encoded] : [encoded, `${encoded}/`];
  return forms.map((form) => `${form} ${form} 200`);
}

function isDynamic(line: string): boolean {
  return /^\s*\S*(?:\*|:[A-Za-z])/.test(line);
}

function checkLimits(lines: string[]): Problem[] {
  const rules = lines.filter((line) => /^\s*[^\s#]/.test(line));
  // Cloudflare counts every rule after the first dynamic one as dynamic.
  const firstDynamic = rules.findIndex(isDynamic);
  const staticCount = firstDynamic === -1 ? rules.length : firstDynamic;
  const excess = [
    staticCount > LIMITS.static && `${staticCount} static rules, of ${LIMITS.static} allowed`,
    rules.length - staticCount > LIMITS.dynamic &&
      `${rules.length - staticCount} dynamic rules, of ${LIMITS.dynamic} allowed`,
    rules.some((line) => line.length > LIMITS.lineLength) &&
      `a rule longer than ${LIMITS.lineLength} characters`,
  ];
  return excess.filter(Boolean).map((what) => ({
    code: 'redirect-limit',
    message: `_redirects exceeds Cloudflare's limits: it has ${what}. On Cloudflare, the redirects over the limit happen in the browser instead.`,
    fix: 'Replace runs of similar redirects with one pattern, or remove old ones.',
  }));
}

/** `_redirects`, for Netlify and Cloudflare. The project's own rules win over generated ones. */
export function renderRedirectsFile({ literals, patterns }: HostRules, own = ''): HostFile {
  const ownLines = own.split(/\r?\n/).filter((line) => line.trim() !== '');
  const split = ownLines.findIndex((line) => !line.trim().startsWith('#') && isDynamic(line));
  const ownStatic = split === -1 ? ownLines : ownLines.slice(0, split);
  const ownRest = ownLines.slice(ownStatic.length);
  const ownSources = new Set(ownLines.map((line) => line.trim().split(/\s+/)[0]));
  const isFree = (line: string): boolean => !ownSources.has(line.split(' ')[0]);
  // Hosts use the first rule that matches, so a catch-all such as `/* /404.html 404` goes last.
  const catchAll = ownRest.filter((line) => /^\s*\/\*\s/.test(line));

  const expressible = patterns.flatMap((pattern) => {
    const line = patternLine(pattern);
    return line === undefined ? [] : [{ line, spared: pattern.spared }];
  });
  const lines = [
    ...ownStatic,
    ...[
      ...literals.map(
        ({ from, to, permanent }) =>
          `${asText(percentEncodePath(from))} ${asText(to)} ${statusOf(permanent)}`,
      ),
      ...new Set(expressible.flatMap(({ spared }) => spared.flatMap(sparingLines))),
    ].filter(isFree),
    ...ownRest.filter((line) => !catchAll.includes(line)),
    ...expressible.map(({ line }) => line).filter(isFree),
    ...catchAll,
  ];
  return { content: `${lines.join('\n')}\n`, problems: checkLimits(lines) };
}
