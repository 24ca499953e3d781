import type { Problem } from '../../../diagnostics/diagnostic.js';
import { splitUrl } from '../../../shared/urls.js';
import { createRuleFinder } from '../follow.js';
import { escapeRegExp, parametersOf } from '../pattern.js';
import type { HostFile, HostPattern, HostRules } from './host-rules.js';

/** nginx refuses a configuration with a longer argument. */
const LONGEST_ARGUMENT = 4000;

const HEADER = `# Include this file in the server block that serves the site.
set $spearmint_request $request_uri;
set $spearmint_more_args "";
if ($args) { set $spearmint_more_args "&$args"; }`;

const END_OF_PATH = '/?(?:[?]|$)';

function quote(text: string): string {
  return `"${text.replace(/[\\"]/g, '\\$&')}"`;
}

/**
 * A regular expression that matches `text` in a raw request, whether or not the client
 * percent-encoded its characters.
 */
function requestText(text: string): string {
  return text.replace(/[^\w/-]/gu, (character) => {
    const bytes = [...Buffer.from(character)].map(
      (byte) => `%${byte.toString(16).padStart(2, '0')}`,
    );
    return character === '.' ? '[.]' : `(?:${escapeRegExp(character)}|(?i:${bytes.join('')}))`;
  });
}

/** nginx reads `$` as the start of a variable, so a literal `$` in `href` must be encoded. */
function returnDirective(href: string, permanent: boolean): string {
  const { path, query: search, fragment: hash } = splitUrl(href);
  const query = search ? `${search}\${spearmint_more_args}` : '${is_args}${args}';
  return `return ${permanent ? 308 : 307} ${quote(path + query + hash)};`;
}

function withoutVariables(encoded: string): string {
  return encoded.replaceAll('$', '%24');
}

/**
 * A pattern is matched against the raw request, not with a `location` block. nginx decodes what a
 * `location` captures, so a `%0A` in a request would put a line break into the Location header.
 */
function patternRule({ source, destination, permanent }: HostPattern): string {
  const parameters = parametersOf(source);
  const startsPath = /^\/$/.test(String(destination[0]));
  const expression = source.map((token) => {
    if (typeof token === 'string') return requestText(token);
    const group = `(?<spearmint_${parameters.indexOf(token) + 1}>`;
    // A captured value may hold no backslash, and may not start with a slash where it could begin
    // the destination. Otherwise `/$value` could become `//another.site`.
    if (token.kind === 'segment') return `${group}[^/?\\\\]+)`;
    if (token.kind === 'segments') return `(?:/${group}(?!/)[^?\\\\]+?))?`;
    return `${group}${startsPath ? '(?!/)' : ''}[^?\\\\]*?)`;
  });
  const href = destination.map((token) =>
    typeof token === 'string' ? withoutVariables(token) : `\${spearmint_${token + 1}}`,
  );
  const test = quote(`^${expression.join('')}${END_OF_PATH}`);
  return `if ($spearmint_request ~ ${test}) { ${returnDirective(href.join(''), permanent)} }`;
}

function exemption(path: string): string {
  const test = quote(`^${requestText(path.replace(/\/$/, ''))}${END_OF_PATH}`);
  return `if ($request_uri ~ ${test}) { set $spearmint_request ""; }`;
}

export function renderNginxRules({ literals, patterns }: HostRules): HostFile {
  const findPattern = createRuleFinder(patterns);
  // nginx runs the patterns' `if` blocks before it picks a `location`. Literal rules are locations
  // and must win, so their sources are exempt from the patterns, as pages are.
  const exempt = new Set([
    ...patterns.flatMap(({ spared }) => spared),
    ...literals.map(({ from }) => from).filter((from) => findPattern(from)),
  ]);
  const locations = literals.flatMap(({ from, to, permanent }) =>
    (from.endsWith('/') ? [from] : [from, `${from}/`]).map(
      (path) => `location = ${quote(path)} { ${returnDirective(withoutVariables(to), permanent)} }`,
    ),
  );
  const lines = [...[...exempt].map(exemption), ...patterns.map(patternRule), ...locations];
  const fitting = lines.filter((line) => Buffer.byteLength(line) <= LONGEST_ARGUMENT);
  const problem: Problem = {
    code: 'redirect-limit',
    message: `redirects.nginx.conf leaves out the rules that are longer than ${LONGEST_ARGUMENT} bytes. On nginx, those redirects happen in the browser instead.`,
    fix: 'Shorten the source or the destination.',
  };
  return {
    content: `${[HEADER, ...fitting].join('\n')}\n`,
    problems: fitting.length < lines.length ? [problem] : [],
  };
}
